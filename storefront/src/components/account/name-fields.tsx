import type { ReactNode } from "react"
import { Field } from "../form/field"

export type Names = { first_name?: string | null; last_name?: string | null }

export function NameFields({ names }: { names?: Names }): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field name="first_name" label="First name" optional autoComplete="given-name" defaultValue={names?.first_name} />
      <Field name="last_name" label="Last name" optional autoComplete="family-name" defaultValue={names?.last_name} />
    </div>
  )
}
