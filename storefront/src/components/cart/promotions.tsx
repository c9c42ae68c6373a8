import { Tag, XMarkMini } from "@medusajs/icons"
import type { ReactNode } from "react"
import { applyPromotion, removePromotion } from "@/lib/actions/cart"
import type { Cart } from "@/lib/data/cart"
import { ActionForm } from "../form/action-form"
import { Field } from "../form/field"
import { Button } from "../ui/button"

export function Promotions({ cart }: { cart: Cart }): ReactNode {
  // A promotion that was deleted stays on the cart as null.
  const promotions = (cart.promotions ?? []).filter(Boolean)
  return (
    <div className="space-y-3">
      <ActionForm key={promotions.length} action={applyPromotion} className="flex flex-wrap items-end gap-2">
        <Field
          name="code"
          label="Promotion code"
          autoComplete="off"
          aria-required={false}
          className="flex-1 [&>p]:sr-only"
        />
        <Button type="submit" variant="secondary" className="px-4">
          Apply
        </Button>
      </ActionForm>
      {promotions.map(({ id, code, is_automatic }) => (
        <ActionForm key={id} action={removePromotion} className="flex flex-wrap items-center gap-2 text-sm">
          <Tag aria-hidden /> {code}
          {!is_automatic && (
            <button
              type="submit"
              name="code"
              value={code}
              aria-label={`Remove code ${code}`}
              className="grid size-8 place-items-center"
            >
              <XMarkMini aria-hidden />
            </button>
          )}
        </ActionForm>
      ))}
    </div>
  )
}
