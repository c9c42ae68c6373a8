import { model } from "@medusajs/framework/utils"
import { CARD_STATES } from "../types"

/** What was last read about a payment at Stripe. It begins when the shopper has paid. */
export const CardPayment = model
  .define("merchant_suite_card_payment", {
    /** The PaymentIntent's id. */
    id: model.id().primaryKey(),
    payment_collection_id: model.text(),
    order_id: model.text().nullable(),
    state: model.enum([...CARD_STATES]),
    /** The amount with its currency, as the merchant reads it. */
    amount: model.text(),
    /** Such as "Visa 4242". */
    method: model.text().nullable(),
    capture_before: model.dateTime().nullable(),
    /** Why there is no order, in words for the shopper. */
    release_reason: model.text().nullable(),
    /** A dispute's state, in words for the merchant. */
    dispute: model.text().nullable(),
    /** What the merchant must do. */
    problem: model.text().nullable(),
  })
  .indexes([
    { on: ["payment_collection_id"] },
    { on: ["order_id"] },
    { on: ["created_at"] },
    { on: ["updated_at"], where: "problem IS NOT NULL" },
  ])
