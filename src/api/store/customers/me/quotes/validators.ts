import { z } from "@medusajs/framework/zod"
import { plainText } from "../../../../admin/erpnext/quotes/validators"

export const RequestQuoteBody = z.strictObject({ cart_id: plainText(100).min(1), note: plainText(2000).optional() })
export type RequestQuoteBody = z.output<typeof RequestQuoteBody>

export const DeclineQuoteBody = z.strictObject({ revision: z.number().int().min(0) })
export type DeclineQuoteBody = z.output<typeof DeclineQuoteBody>

const optional = plainText(200).nullish()
const address = z.strictObject({
  first_name: optional,
  last_name: optional,
  company: optional,
  address_1: plainText(200).min(1),
  address_2: optional,
  postal_code: optional,
  city: plainText(200).min(1),
  province: optional,
  country_code: z
    .string()
    .toLowerCase()
    .regex(/^[a-z]{2}$/, "must be a two-letter country code"),
  phone: optional,
})

export const AcceptQuoteBody = DeclineQuoteBody.extend({ shipping_address: address.optional() })
export type AcceptQuoteBody = z.output<typeof AcceptQuoteBody>
