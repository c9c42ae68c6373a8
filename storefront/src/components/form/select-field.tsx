"use client"

import type { ComponentProps, ReactNode } from "react"
import { FieldFrame, type FieldProps } from "./field-frame"

type SelectFieldProps = FieldProps &
  Pick<ComponentProps<"select">, "autoComplete" | "onChange"> & { options: { value: string; label: string }[] }

/** A native select, which browsers can fill in with the rest of an address. */
export function SelectField({ options, autoComplete, onChange, ...field }: SelectFieldProps): ReactNode {
  return (
    <FieldFrame
      {...field}
      control={(props) => (
        <select
          {...props}
          autoComplete={autoComplete}
          onChange={onChange}
          className="rounded-field bg-ui-bg-field shadow-borders-base aria-invalid:shadow-borders-error h-11 w-full border-r-8 border-transparent px-3 text-base"
        >
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    />
  )
}
