"use client"

import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame"

const LOOK = "rounded-field bg-ui-bg-field shadow-borders-base w-full px-3 py-2 text-base"

export function NoteField({ hint }: { hint: string }): ReactNode {
  return (
    <FieldFrame
      name="note"
      label="Message"
      hint={hint}
      optional
      control={(props) => <textarea {...props} rows={4} className={LOOK} />}
    />
  )
}
