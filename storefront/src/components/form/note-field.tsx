"use client"

import type { ReactNode } from "react"
import { FieldFrame, type FieldProps } from "./field-frame"

const LOOK = "rounded-field bg-ui-bg-field shadow-borders-base w-full px-3 py-2 text-base"

type NoteFieldProps = Partial<Pick<FieldProps, "label" | "defaultValue">> & { hint: string; rows?: number }

export function NoteField({ label = "Message", rows = 4, ...field }: NoteFieldProps): ReactNode {
  return (
    <FieldFrame
      {...field}
      name="note"
      label={label}
      optional
      control={(props) => <textarea {...props} rows={rows} className={LOOK} />}
    />
  )
}
