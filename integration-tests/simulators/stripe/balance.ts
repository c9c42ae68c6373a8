import { type Intent, newId, type World } from "./world"

// After https://docs.stripe.com/api/balance_transactions. The fee is a made-up price: 1.5% and 25 of the smallest unit.

/** Moves the balance by an amount in the payment's currency, and gives the transaction's id. */
export function addTransaction(
  world: World,
  { currency }: Intent,
  source: string,
  moved: number,
  kind: "charge" | "release" | "refund",
): string {
  const exchange_rate = world.balance.rates[currency] ?? null
  const amount = Math.round(moved * (exchange_rate ?? 1))
  // A refund returns none of the fee. The part of a hold that is not captured returns its share.
  const fee = kind === "refund" ? 0 : Math.round(amount * 0.015) + (kind === "charge" ? 25 : 0)
  const id = newId("txn")
  world.transactions.push({
    ...{ id, object: "balance_transaction", source, amount, fee, net: amount - fee, exchange_rate },
    currency: exchange_rate ? world.balance.currency : currency,
  })
  return id
}

export function withTransaction(world: World, source: { balance_transaction: string | null }): object {
  return {
    ...source,
    balance_transaction: world.transactions.find(({ id }) => id === source.balance_transaction) ?? null,
  }
}
