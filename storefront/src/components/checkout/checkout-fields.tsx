import { noteOf } from "@helpers/order-note"
import type { ReactNode } from "react"
import { collectedAt, needsDelivery, optionIdsOf } from "@/lib/checkout/delivery"
import { startingAddress } from "@/lib/checkout/starting-address"
import { countriesOf } from "@/lib/countries"
import { type Cart, linesOf } from "@/lib/data/cart"
import { retrieveCustomer } from "@/lib/data/customer"
import type { Shipment } from "@/lib/data/shipping"
import { getMarket } from "@/lib/visit"
import { NoteField } from "../form/note-field"
import { PayButton } from "../payment/pay-button"
import { PaymentSection } from "../payment/payment-section"
import { AddressSection } from "./address-section"
import { BillingChoice } from "./billing-choice"
import { CheckoutForm } from "./checkout-form"
import { ContactSection } from "./contact-section"
import { DeliverySection } from "./delivery-section"

type CheckoutFieldsProps = { cart: Cart; shipments: Shipment[]; savedId?: string }

export async function CheckoutFields({ cart, shipments, savedId }: CheckoutFieldsProps): Promise<ReactNode> {
  const [{ region, countryCode }, customer] = await Promise.all([getMarket(), retrieveCustomer()])
  const { shipping_address: shipping, billing_address: billing } = cart
  const ships = needsDelivery(cart)
  const isCollected = Boolean(collectedAt(shipments, optionIdsOf(cart)))
  const countries = ships ? countriesOf(region).map(({ code }) => code) : undefined
  // Only a name shows that checkout wrote the shipping address. A change of country leaves just the billing address.
  const entered = !ships || isCollected ? [billing] : shipping?.first_name ? [shipping, billing] : [shipping]
  const { address, saved } = startingAddress({ entered, customer, countries, countryCode, savedId })
  const asksAddress = ships || cart.total > 0
  const startsFilled = asksAddress && Boolean(address.address_1)

  return (
    <CheckoutForm
      startsFilled={startsFilled}
      items={linesOf(cart)
        .map(({ id, quantity }) => `${id} ${quantity}`)
        .join()}
      button={<PayButton cart={{ total: cart.total, currency_code: cart.currency_code }} />}
    >
      <ContactSection cart={cart} />
      {ships && (
        <AddressSection
          title={isCollected ? "Your address" : "Delivery address"}
          group="shipping"
          {...{ address, saved, countries }}
        >
          <BillingChoice billing={shipping?.first_name ? billing : undefined} shipping={address} />
        </AddressSection>
      )}
      {ships && <DeliverySection cart={cart} shipments={shipments} />}
      {!ships && asksAddress && <AddressSection title="Billing address" group="billing" {...{ address, saved }} />}
      <NoteField
        label="Note for the shop"
        hint="Anything that the shop should know about this order."
        rows={2}
        defaultValue={noteOf(cart)}
      />
      <PaymentSection cart={cart} />
    </CheckoutForm>
  )
}
