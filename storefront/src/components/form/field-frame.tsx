"use client"

import { Label } from "@medusajs/ui"
import { type ReactNode, use, useId } from "react"
import { FormContext } from "./form-context"

export type FieldProps = {
  name: string
  label: string
  defaultValue?: string | null
  hint?: string
  optional?: boolean
  className?: string
}

type ControlProps = {
  id: string
  name: string
  defaultValue?: string
  "aria-required": boolean
  "aria-invalid": boolean
  "aria-describedby"?: string
}

/** A control's label, and its hint or the error that the surrounding `ActionForm` has for its name. */
export function FieldFrame(props: FieldProps & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const { name, label, defaultValue, hint, optional, className = "", control } = props
  const id = useId()
  const { fieldErrors, values } = use(FormContext)
  const error = fieldErrors?.[name]
  const note = error ?? hint
  return (
    <div className={`flex min-w-0 flex-col gap-1.5 ${className}`}>
      <Label htmlFor={id} weight="plus">
        {label}
        {optional && <span className="text-shop-muted font-normal"> (optional)</span>}
      </Label>
      {control({
        id,
        name,
        defaultValue: values?.[name] ?? defaultValue ?? undefined,
        "aria-required": !optional,
        "aria-invalid": Boolean(error),
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={`text-sm ${error ? "text-ui-fg-error" : "text-shop-muted"}`}>
          {note}
        </p>
      )}
    </div>
  )
}
