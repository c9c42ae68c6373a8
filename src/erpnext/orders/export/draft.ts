import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { amount, text } from "../../client/fields"
import { formatMoney, roundMoney } from "../plan/money"
import { totalOf } from "../state/balance"

/** A sales document before it is submitted. */
export const draftDoc = z.looseObject({
  name: z.string(),
  owner: z.string(),
  modified: z.string(),
  modified_by: text,
  currency: z.string(),
  grand_total: amount,
  rounded_total: amount,
  discount_amount: amount,
})
export type Draft = z.output<typeof draftDoc>

export const isChangedByStaff = ({ modified_by, owner }: Draft): boolean => modified_by !== owner

/** `causes` follows the advice. */
export function wrongTotal(draft: Draft, expected: { total: number; currency: string }, causes?: string): ErpnextError {
  const ours = formatMoney(roundMoney(expected.total, expected.currency), expected.currency)
  return new ErpnextError(
    `ERPNext's total is ${draft.currency} ${totalOf(draft)}, not ${ours}, so ${draft.name} stays a draft.`,
    { advice: `Correct the draft in ERPNext, then retry.${causes ? ` Common causes: ${causes}` : ""}` },
  )
}
