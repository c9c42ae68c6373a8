import { ANYWHERE, defineComponent } from "../define-component"
import { choice } from "../fields"

export const FreeShippingPriceNudge = defineComponent({
  label: "Free shipping progress",
  description: "Tells a shopper with a cart how much more earns free shipping.",
  group: "Notices",
  fits: ANYWHERE,
  fields: { variant: choice("Style", ["inline", "popup"]) },
})

export const CartMismatchBanner = defineComponent({
  label: "Cart transfer notice",
  description: "Appears when a signed-in customer's cart is not yet theirs, and offers to transfer it.",
  group: "Notices",
  fits: ANYWHERE,
  fields: {},
})
