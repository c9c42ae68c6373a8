import { lineTitle, variantTitle } from "@helpers/line-titles"
import { Minus, Plus } from "@medusajs/icons"
import type { ReactNode } from "react"
import { changeLine } from "@/lib/actions/cart"
import type { CartLine as Line } from "@/lib/data/cart"
import { productPath } from "@/lib/links"
import { ActionForm } from "../form/action-form"
import { lineAmount, UnitPrice } from "../order/line-summary"
import { Picture } from "../ui/picture"
import { ShopLink } from "../ui/shop-link"
import { QuantityInput } from "./quantity-input"

const STEP = "grid size-10 place-items-center"

export function CartLine({ line, currency, problem }: { line: Line; currency: string; problem?: string }): ReactNode {
  const title = lineTitle(line)
  return (
    <li className="flex gap-4 border-b py-6 first:border-t sm:gap-6">
      <Picture source={line.thumbnail} className="rounded-field aspect-4/5 w-20 shrink-0 self-start sm:w-28" />
      <div className="flex min-w-0 flex-1 flex-col gap-3">
        <div className="flex justify-between gap-4">
          <div>
            <ShopLink
              href={line.product_handle ? productPath(line.product_handle) : "/store"}
              className="font-medium hover:underline"
            >
              {title}
            </ShopLink>
            <p className="text-shop-muted text-sm">{variantTitle(line)}</p>
            <p className="text-shop-muted text-sm">
              <UnitPrice line={line} currency={currency} /> each
            </p>
          </div>
          <p className="shrink-0 font-medium">{lineAmount(line, currency)}</p>
        </div>
        {problem && <p className="text-ui-fg-error text-sm font-medium">{problem}</p>}
        <ActionForm action={changeLine} className="mt-auto flex flex-wrap items-center gap-x-5 gap-y-3">
          <input type="hidden" name="line" value={line.id} />
          {/* Enter presses a form's first button, which must not be the minus. */}
          <button type="submit" hidden />
          <div className="rounded-field border-ui-border-strong flex border">
            <button
              type="submit"
              name="step"
              value={line.quantity - 1}
              aria-label={`One fewer: ${title}`}
              className={STEP}
            >
              <Minus aria-hidden />
            </button>
            <QuantityInput key={line.quantity} quantity={line.quantity} label={`Quantity: ${title}`} />
            <button
              type="submit"
              name="step"
              value={line.quantity + 1}
              aria-label={`One more: ${title}`}
              className={STEP}
            >
              <Plus aria-hidden />
            </button>
          </div>
          <button
            type="submit"
            name="step"
            value={0}
            aria-label={`Remove ${title}`}
            className="text-link text-shop-muted py-2 text-sm"
          >
            Remove
          </button>
        </ActionForm>
      </div>
    </li>
  )
}
