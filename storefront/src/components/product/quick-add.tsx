import type { ReactNode } from "react"
import { addToCart } from "@/lib/actions/add-to-cart"
import type { Product } from "@/lib/data/products"
import { productPath } from "@/lib/links"
import { isBuyable } from "@/lib/offers"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { ButtonLink } from "../ui/shop-link"

/** A card's button: it adds a product that needs no choice, and leads to the page of any other. */
export function QuickAdd({ product: { title, handle, variants } }: { product: Product }): ReactNode {
  const available = variants?.some(isBuyable)
  if (!available || variants?.length !== 1) {
    const label = available ? "Choose options" : "View details"
    return (
      <ButtonLink
        href={productPath(handle)}
        variant="secondary"
        size="small"
        aria-label={`${label}: ${title}`}
        className="mt-auto w-full"
      >
        {label}
      </ButtonLink>
    )
  }
  return (
    <div className="relative mt-auto min-h-9">
      <ActionForm action={addToCart} className="flex flex-col gap-2">
        <input type="hidden" name="handle" value={handle} />
        <Button type="submit" size="small" aria-label={`Add to cart: ${title}`} className="w-full">
          Add to cart
        </Button>
      </ActionForm>
    </div>
  )
}
