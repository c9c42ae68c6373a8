"use client"

import type { ReactNode } from "react"
import type { Cart } from "@/lib/data/cart"
import { formatMoney } from "@/lib/money"
import { PAY_BUTTON } from "@/lib/payment/types"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { useCardProgress } from "./card-progress"

/** It sends the total that it shows, and no other is charged. */
export function PayButton({ cart }: { cart: Pick<Cart, "total" | "currency_code"> }): ReactNode {
  const { isPaying, error } = useCardProgress()
  const total = formatMoney(cart.total, cart.currency_code)
  return (
    <div className="space-y-4">
      <input type="hidden" name="total" value={cart.total} />
      {error && <Notice kind="error">{error}</Notice>}
      <Button type="submit" name={PAY_BUTTON} value="now" disabled={isPaying} className="min-h-12 w-full">
        {isPaying ? "Paying…" : cart.total > 0 ? `Order and pay ${total}` : "Place order"}
      </Button>
      <p role="status" className="sr-only">
        {isPaying && "Paying. Keep this page open."}
      </p>
    </div>
  )
}
