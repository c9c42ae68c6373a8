"use client"

import { type ReactNode, use } from "react"
import { FormContext } from "./form-context"

type CheckboxFieldProps = { name: string; label: string; defaultChecked?: boolean }

/** Sends `on` when it is ticked, and nothing otherwise. */
export function CheckboxField({ name, label, defaultChecked }: CheckboxFieldProps): ReactNode {
  const { values } = use(FormContext)
  return (
    <label className="flex w-fit cursor-pointer items-center gap-3 py-1 text-sm">
      <input
        type="checkbox"
        name={name}
        defaultChecked={values ? name in values : defaultChecked}
        className="size-5 shrink-0"
      />
      {label}
    </label>
  )
}
