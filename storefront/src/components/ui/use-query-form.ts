import { useRouter } from "next/navigation"
import { useTransition } from "react"

type QueryForm = {
  pending: boolean
  open: (href: string) => void
  submit: (form: HTMLFormElement, scroll?: boolean) => void
}

/** Sends a GET form without a full load, and without its empty fields. */
export function useQueryForm(): QueryForm {
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  const open = (href: string, scroll = true): void => startTransition(() => router.push(href, { scroll }))
  const submit = (form: HTMLFormElement, scroll?: boolean): void => {
    const fields = [...new FormData(form)].flatMap(([name, value]) => (value ? [[name, String(value)]] : []))
    open(form.getAttribute("action") + (fields.length > 0 ? `?${new URLSearchParams(fields)}` : ""), scroll)
  }
  return { pending, open, submit }
}
