import type { z } from "zod"
import type { PaymentStep } from "./payment/types"

/** What a form's action answers. `values` refills a form that was sent before the page's script had loaded. */
export type FormState = {
  error?: string
  notice?: string
  fieldErrors?: Record<string, string>
  values?: Record<string, string>
  payment?: PaymentStep
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>

export function textValues(form: FormData): Record<string, string> {
  const entries = [...form].flatMap(([name, value]) =>
    typeof value === "string" && !name.startsWith("$") ? [[name, value.replaceAll("\0", "")]] : [],
  )
  return Object.fromEntries(entries)
}

/** An error for the whole form. Passwords are never sent back. */
export function failure(error: string, form?: FormData): FormState {
  const values = Object.entries(form ? textValues(form) : {}).filter(([name]) => !/password/i.test(name))
  return { error, values: form && Object.fromEntries(values) }
}

/** A field named `shipping.city` is read as `{ shipping: { city } }`. */
function nest(values: Record<string, string>): Record<string, unknown> {
  const groups = new Map<string, Record<string, string>>()
  for (const [name, value] of Object.entries(values)) {
    const [group, field] = name.split(".")
    if (field) groups.set(group, { ...groups.get(group), [field]: value })
  }
  return { ...values, ...Object.fromEntries(groups) }
}

type Parsed<Data> = { data: Data; refusal?: undefined } | { data?: undefined; refusal: FormState }

export function parseForm<Schema extends z.ZodType>(schema: Schema, form: FormData): Parsed<z.output<Schema>> {
  const parsed = schema.safeParse(nest(textValues(form)))
  if (parsed.success) return { data: parsed.data }
  const { issues } = parsed.error
  const fieldErrors = Object.fromEntries(issues.toReversed().map(({ path, message }) => [path.join("."), message]))
  const error = Object.keys(fieldErrors).length > 1 ? "Check the marked fields." : issues[0].message
  return { refusal: { ...failure(error, form), fieldErrors } }
}
