import type { ReactNode } from "react"
import { placeOrder } from "@/lib/actions/place-order"
import type { Cart } from "@/lib/data/cart"
import { chosenPaymentMethod } from "@/lib/data/payment"
import { listShipments } from "@/lib/data/shipping"
import { formatMoney } from "@/lib/money"
import { ActionForm } from "../form/action-form"
import { AddressLines } from "../order/address-lines"
import { Button } from "../ui/button"
import { AddressStep } from "./address-step"
import { chosenOption, DeliveryStep } from "./delivery-step"
import { PaymentStep } from "./payment-step"
import { Step, STEPS } from "./step"

type CheckoutStepsProps = { cart: Cart; wanted?: string; savedId?: string }

export async function CheckoutSteps({ cart, wanted, savedId }: CheckoutStepsProps): Promise<ReactNode> {
  const address = cart.email && cart.shipping_address?.address_1 ? cart.shipping_address : undefined
  const shipments = address ? await listShipments(cart.id) : []
  const delivery = shipments.map((shipment) => chosenOption(shipment, cart)?.name)
  const payment = chosenPaymentMethod(cart)

  // The shopper may go back to any step, but not past the first that is unfinished.
  const furthest = [address, delivery.every(Boolean), payment, false].findIndex((done) => !done)
  const current = STEPS.slice(0, furthest).find((step) => step === wanted) ?? STEPS[furthest]
  const contact = address && (
    <>
      <p>{cart.email}</p>
      <AddressLines address={address} />
    </>
  )

  return (
    <ol>
      <Step name="address" title="Address" current={current} summary={contact}>
        <AddressStep cart={cart} savedId={savedId} />
      </Step>
      <Step name="delivery" title="Delivery" current={current} summary={delivery.join(", ") || "Nothing to deliver"}>
        <DeliveryStep cart={cart} shipments={shipments} />
      </Step>
      <Step name="payment" title="Payment" current={current} summary={payment?.name}>
        <PaymentStep cart={cart} />
      </Step>
      <Step name="review" title="Review" current={current}>
        <ActionForm action={placeOrder} className="flex flex-col gap-4">
          <input type="hidden" name="total" value={cart.total} />
          <p>
            Check your details. By placing the order you agree to pay{" "}
            <strong className="font-semibold">{formatMoney(cart.total, cart.currency_code)}</strong>.
          </p>
          <Button type="submit" className="max-sm:w-full">
            Place order
          </Button>
        </ActionForm>
      </Step>
    </ol>
  )
}
