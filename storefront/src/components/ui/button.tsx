import { clx, Button as MedusaButton } from "@medusajs/ui"
import type { ComponentProps, ReactNode } from "react"

/** Medusa UI's button, large enough for a thumb. In an `ActionForm` a submit button shows when the form is busy. */
export function Button({ className, ...props }: ComponentProps<typeof MedusaButton>): ReactNode {
  const size = props.size === "small" ? "min-h-9 px-3" : "min-h-11 px-6"
  return <MedusaButton size="large" {...props} className={clx(size, "text-center after:hidden", className)} />
}
