import { unstable_rethrow } from "next/navigation"
import { type ComponentProps, type RefObject, startTransition, useActionState, useEffect, useRef } from "react"
import type { FormAction, FormState } from "@/lib/forms"

type FormProps = Required<Pick<ComponentProps<"form">, "action" | "aria-busy" | "onSubmit">> & {
  ref: RefObject<HTMLFormElement | null>
}

/** For an action that did not answer. */
export function offline(error: unknown): FormState {
  unstable_rethrow(error)
  return { error: "That did not go through. Check your connection and try again." }
}

/** Sends a form once at a time, keeps what was typed, and moves the focus to the first field with an error. */
export function useActionForm(action: FormAction): { state: FormState; pending: boolean; formProps: FormProps } {
  // A form sent before this script has loaded is posted by the browser, and its answer arrives here.
  const [posted, post] = useActionState(action, {})
  const [state, send, pending] = useActionState<FormState, FormData>(
    (previous, data) => action(previous, data).catch(offline),
    posted,
  )
  const ref = useRef<HTMLFormElement>(null)
  const sending = useRef(false)

  useEffect(() => {
    if (pending) return
    sending.current = false
    ref.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus()
  }, [pending, state])

  const onSubmit: FormProps["onSubmit"] = (event) => {
    // Left to itself, React would empty the fields after every answer, errors included.
    event.preventDefault()
    if (sending.current) return
    sending.current = true
    const data = new FormData(event.currentTarget, event.nativeEvent.submitter)
    startTransition(() => send(data))
  }
  return { state, pending, formProps: { ref, action: post, "aria-busy": pending, onSubmit } }
}
