"use client"

import { Input } from "@medusajs/ui"
import type { ComponentProps, ReactNode } from "react"
import { FieldFrame, type FieldProps } from "./field-frame"

type InputProps = Omit<ComponentProps<"input">, keyof FieldProps | "size" | "required">

// Phones zoom in on a field whose text is under 16 px. Medusa UI's reveal button is sized for its own shorter field.
const LOOK = "rounded-field! h-11 px-3 text-base! [&+div]:h-11 [&+div]:w-11 [&+div>button]:p-2 [&:has(+div)]:pr-12"

export function Field({
  name,
  label,
  defaultValue,
  hint,
  optional,
  className,
  ...input
}: FieldProps & InputProps): ReactNode {
  return (
    <FieldFrame
      {...{ name, label, defaultValue, hint, optional, className }}
      control={(props) => <Input {...props} {...input} className={LOOK} />}
    />
  )
}
