import {
  type ComponentProps,
  type RefObject,
  startTransition,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  useTransition,
} from "react"
import { checkOut } from "@/lib/actions/checkout"
import { offline } from "../form/use-action-form"

const PAUSE_MS = 500
const SOON_MS = 50
const SAVED = /^(?:email$|note$|same-billing$|(?:shipping|billing|shipment)\.)/
const PRICED = /^(?:saved-address$|shipment\.)|\.(?:country_code|province|postal_code|city)$/

type Autosave = {
  /** Whether the total that is shown follows from the fields. Unknown until this script runs. */
  total?: "current" | "updating"
  error?: string
  cancel: () => void
  handlers: Required<Pick<ComponentProps<"form">, "onChange" | "onBlur">>
}

function isEdited(control: Element): boolean {
  if (control instanceof HTMLSelectElement)
    return [...control.options].some((one) => one.defaultSelected && !one.selected)
  if (!(control instanceof HTMLInputElement)) return false
  return (
    control.checked !== control.defaultChecked ||
    (control.type !== "checkbox" && control.value !== control.defaultValue)
  )
}

/** Saves the form when a field that sets the price changes, and when any other is left. */
export function useAutosave(form: RefObject<HTMLFormElement | null>, startsFilled: boolean): Autosave {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const edited = useRef({ any: false, priced: false })
  const isSaving = useRef(false)
  const [isWaiting, setWaiting] = useState<boolean>()
  const [isPricing, startPricing] = useTransition()
  const [error, setError] = useState<string>()

  function cancel(): void {
    clearTimeout(timer.current)
    edited.current = { any: false, priced: false }
    setWaiting(false)
    setError(undefined)
  }

  function save(): void {
    if (!form.current) return
    // Next sends actions one after another, so on a slow connection each pause in typing would add to the wait.
    if (isSaving.current) return schedule(SOON_MS)
    const data = new FormData(form.current)
    // Medusa makes a customer of every email address that it is given, also of half a one.
    const isTypingEmail = document.activeElement?.getAttribute("name") === "email"
    if (isTypingEmail) data.delete("email")
    const start = edited.current.priced ? startPricing : startTransition
    cancel()
    edited.current.any = isTypingEmail
    isSaving.current = true
    start(async () => {
      const answer = await checkOut({}, data).catch(offline)
      isSaving.current = false
      setError(answer.error)
    })
  }

  function schedule(delay: number, { priced = false } = {}): void {
    edited.current.priced ||= priced
    if (priced) setWaiting(true)
    clearTimeout(timer.current)
    timer.current = setTimeout(save, delay)
  }

  // A saved address, and whatever was entered before this script had loaded, have not reached the cart yet.
  const catchUp = useEffectEvent(() => {
    if (startsFilled || [...(form.current?.elements ?? [])].some(isEdited)) schedule(0, { priced: true })
    else setWaiting((waiting) => waiting ?? false)
  })
  useEffect(() => {
    const first = setTimeout(() => catchUp())
    return () => [first, timer.current].forEach(clearTimeout)
  }, [])

  const handlers: Autosave["handlers"] = {
    onChange: ({ target }) => {
      const name = target.getAttribute("name") ?? ""
      if (PRICED.test(name)) schedule(target.matches("select, [type=radio]") ? SOON_MS : PAUSE_MS, { priced: true })
      else edited.current.any ||= SAVED.test(name)
    },
    onBlur: () => edited.current.any && !edited.current.priced && schedule(PAUSE_MS),
  }
  const known = isWaiting || isPricing ? "updating" : "current"
  return { total: isWaiting === undefined ? undefined : known, error, cancel, handlers }
}
