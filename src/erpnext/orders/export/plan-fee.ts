import { z } from "@medusajs/framework/zod"
import { amount } from "../../client/fields"

/** What a payment or a refund did to a balance at its provider, in that balance's currency. `gross` is positive. */
export type Settled = { currency: string; gross: number; fee: number }

export const balancedEntry = z.object({
  payment_type: z.enum(["Receive", "Pay"]),
  ...{ paid_from_account_currency: z.string(), paid_amount: amount, source_exchange_rate: amount },
  ...{ paid_to_account_currency: z.string(), received_amount: amount, target_exchange_rate: amount },
})

export type BalancedEntry = z.output<typeof balancedEntry>

/** `fee` and `exchange` are deductions, in the company's currency. */
export type FeePlan = { paid_amount: number; received_amount: number; fee: number; exchange: number }

/**
 * Makes the bank account move by what the balance did, while the customer's account moves as before. `round` is the
 * site's. Null if the fee leaves nothing, because ERPNext takes no entry without an amount.
 */
export function planFee(entry: BalancedEntry, settled: Settled, round: (value: number) => number): FeePlan | null {
  const from = {
    currency: entry.paid_from_account_currency,
    amount: entry.paid_amount,
    rate: entry.source_exchange_rate || 1,
  }
  const isOneCurrency = entry.paid_to_account_currency === from.currency
  const rate = isOneCurrency ? from.rate : entry.target_exchange_rate || 1
  const to = { currency: entry.paid_to_account_currency, amount: entry.received_amount, rate }
  const [party, bank, sign] = entry.payment_type === "Receive" ? [from, to, 1] : [to, from, -1]

  // An account in another currency than the balance keeps its own rate, and loses the same share to the fee.
  const gross = bank.currency === settled.currency ? settled.gross : bank.amount
  const feeAtBank = round((settled.fee * gross) / settled.gross)
  const net = round(gross - sign * feeAtBank)
  // ERPNext credits the customer the amount and the deductions, and books a gap between two currencies by itself.
  const partyNet = isOneCurrency ? net : round(party.amount - (sign * feeAtBank * bank.rate) / party.rate)
  if (!(net > 0 && partyNet > 0)) return null
  const deducted = sign * (round(party.amount * party.rate) - round(partyNet * party.rate))
  const fee = round(feeAtBank * bank.rate)
  const [paid_amount, received_amount] = sign > 0 ? [partyNet, net] : [net, partyNet]
  return { paid_amount, received_amount, fee, exchange: round(deducted - fee) + 0 }
}
