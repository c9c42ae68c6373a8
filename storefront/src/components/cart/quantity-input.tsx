"use client"

import type { ReactNode } from "react"

/** Sends its form when the shopper leaves it with a new number, unless they leave for one of that form's buttons. */
export function QuantityInput({ quantity, label }: { quantity: number; label: string }): ReactNode {
  return (
    <input
      name="quantity"
      inputMode="numeric"
      autoComplete="off"
      aria-label={label}
      defaultValue={quantity}
      onBlur={({ currentTarget: { form, value }, relatedTarget }) => {
        if (value !== String(quantity) && !relatedTarget?.matches(":active:is(button[name=step])"))
          form?.requestSubmit()
      }}
      className="w-12 text-center"
    />
  )
}
