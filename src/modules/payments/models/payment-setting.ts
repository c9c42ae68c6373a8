import { model } from "@medusajs/framework/utils"
import { CAPTURE_TIMES } from "../types"

/** One row: the merchant's choices, and what was last heard from Stripe. */
export const PaymentSetting = model.define("merchant_suite_payment_setting", {
  id: model.id().primaryKey(),
  capture: model.enum([...CAPTURE_TIMES]).default("at_once"),
  manual_name: model.text().default(""),
  manual_instructions: model.text().default(""),
  webhook_accepted_at: model.dateTime().nullable(),
  /** A digest of the secret that the last webhook did not match, so that a new secret starts afresh. */
  refused_secret: model.text().nullable(),
  events_read_at: model.dateTime().nullable(),
})
