import { Modules } from "@medusajs/framework/utils"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { refreshCartItemsWorkflow } from "@medusajs/medusa/core-flows"
import { refreshOldPrices } from "../../carts/old-prices"
import { readCart } from "../../carts/read-cart"
import { roundCart, undoRounding } from "../../carts/rounding/round-cart"
import { unneededShipping } from "../../carts/unneeded-shipping"
import { configuredOptions } from "../../modules/merchant-suite/configured"

// A middleware would come too late: Medusa deletes the payment session as soon as it sees another total, so a change
// of email would cost a rounded cart its session.
if (configuredOptions().features.checkoutRules) {
  refreshCartItemsWorkflow.hooks.beforeRefreshingPaymentCollection(
    async ({ input }, { container }) => {
      const cart = await readCart(container, input.cart_id)
      if (!cart) return new StepResponse(undefined, null)
      if (input.force_refresh) await refreshOldPrices(container, cart)

      // A client may choose shipping before it adds the first item.
      const isEarlyChoice = !cart.items.length && input.shipping_methods?.length
      const shipping = isEarlyChoice ? [] : unneededShipping(cart).map(({ id }) => id)
      if (shipping.length) await container.resolve(Modules.CART).softDeleteShippingMethods(shipping)
      const shipping_methods = cart.shipping_methods.filter(({ id }) => !shipping.includes(id))
      return new StepResponse(undefined, {
        shipping,
        rounding: await roundCart(container, { ...cart, shipping_methods }),
      })
    },
    async (undo, { container }) => {
      if (undo?.rounding) await undoRounding(container, undo.rounding)
      if (undo?.shipping.length) await container.resolve(Modules.CART).restoreShippingMethods(undo.shipping)
    },
  )
}
