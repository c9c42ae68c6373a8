"use server"

import type { HttpTypes } from "@medusajs/types"
import { redirect } from "next/navigation"
import { z } from "zod"
import { addressSchema } from "../address"
import { changeCart } from "../data/cart"
import { listPaymentMethods } from "../data/payment"
import { failure, type FormState, parseForm } from "../forms"
import { asCustomer } from "../session"
import { shopHref } from "../visit"
import { withCart } from "./with-cart"

const EMAIL_ERROR = "Enter an email address such as name@example.com."

const contactSchema = z.object({
  email: z.string(EMAIL_ERROR).trim().toLowerCase().max(254, EMAIL_ERROR).pipe(z.email(EMAIL_ERROR)),
  shipping: addressSchema,
})
const sameBillingSchema = contactSchema.transform((data) => ({ ...data, billing: data.shipping }))
const ownBillingSchema = contactSchema.extend({ billing: addressSchema })

export async function saveAddress(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(form.has("same-billing") ? sameBillingSchema : ownBillingSchema, form)
  if (refusal) return refusal
  return withCart(form, async (cart) => {
    const body = {
      email: data.email,
      shipping_address: data.shipping,
      billing_address: data.billing,
    }
    await changeCart(cart.id, "", body)
    redirect(await shopHref("/checkout?step=delivery"))
  })
}

export async function saveDelivery(_previous: FormState, form: FormData): Promise<FormState> {
  const chosen = [...form].flatMap(([name, id]) => (name.startsWith("shipment.") ? [{ option_id: String(id) }] : []))
  if (chosen.length === 0) return failure("Choose a delivery option.", form)
  return withCart(form, async (cart) => {
    await changeCart(cart.id, "/shipping-methods", chosen)
    redirect(await shopHref("/checkout?step=payment"))
  })
}

export async function savePayment(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    const method = (await listPaymentMethods(cart)).find(({ id }) => id === form.get("provider"))
    if (!method) return failure("Choose a payment method.", form)

    const { payment_collection } = await asCustomer<HttpTypes.StorePaymentCollectionResponse>(
      "/store/payment-collections",
      {
        method: "POST",
        body: { cart_id: cart.id },
      },
    )
    const path = `/store/payment-collections/${payment_collection.id}/payment-sessions`
    await asCustomer(path, { method: "POST", body: { provider_id: method.id } })
    redirect(await shopHref("/checkout?step=review"))
  })
}
