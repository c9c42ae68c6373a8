import { roundMoney } from "../../../src/helpers/money"
import type { dashboardOf } from "./selling"

type Dashboard = ReturnType<typeof dashboardOf>

type Event =
  | "pay"
  | "ship"
  | "return"
  | "request"
  | "receive"
  | "settle"
  | "refund"
  | "edit"
  | "reprice"
  | "exchange"
  | "claim"
  | "cancel"

/** How often each is tried. Medusa cancels only an order of which nothing has shipped. */
const UNSHIPPED: Event[] = ["pay", "pay", "settle", "refund", "edit", "edit", "reprice"]
const ANY: Event[] = [
  ...UNSHIPPED,
  "ship",
  "ship",
  "ship",
  "return",
  "return",
  "return",
  "request",
  "receive",
  "receive",
  "settle",
  "settle",
  "exchange",
  "claim",
]

export type Dice = { below: (limit: number) => number; price: () => number; skus: string[] }

/** Does things at random to an order, among what Medusa allows on it, and names them. `pause` runs before each. */
export async function liveThrough(
  dashboard: Dashboard,
  placed,
  { below, price, skus }: Dice,
  pause: () => Promise<unknown>,
) {
  const pick = <T>(list: T[]) => list[below(list.length)]
  const awaited: { id: string; units: Record<string, number> }[] = []
  const some = (order, most: (detail) => number) => {
    const lines = order.items.filter(({ detail }) => most(detail) > 0)
    const chosen = lines.filter((_, index) => !index || below(2))
    return lines.length ? Object.fromEntries(chosen.map(({ id, detail }) => [id, 1 + below(most(detail))])) : null
  }
  const withCustomer = (detail) =>
    detail.shipped_quantity -
    detail.return_requested_quantity -
    detail.return_received_quantity -
    detail.return_dismissed_quantity
  const split = (units: Record<string, number>) => {
    const damaged = Object.entries(units).map(([id, quantity]) => [id, below(3) ? 0 : 1 + below(quantity)] as const)
    const good = damaged.map(([id, quantity]) => [id, units[id] - quantity] as const)
    return [good, damaged].map((entries) => Object.fromEntries(entries.filter(([, quantity]) => quantity))) as [
      object,
      object,
    ]
  }
  const replace = (kind) => (order) => {
    const units = some(order, withCustomer)
    return (
      units &&
      (async () => awaited.push({ units, id: await dashboard.replace(kind, order, units, pick(skus), price()) }))
    )
  }

  /** Each answers with what to do, if it can be done. */
  const actions: Record<Event, (order) => unknown> = {
    pay: (order) => order.summary.pending_difference > 0 && (() => dashboard.pay(order)),
    ship: (order, units = some(order, (detail) => detail.quantity - detail.fulfilled_quantity)) =>
      units && (() => dashboard.ship(order, units)),
    return: (order, units = some(order, withCustomer)) => units && (() => dashboard.takeBack(order, ...split(units))),
    request: (order, units = some(order, withCustomer)) =>
      units && (async () => awaited.push({ units, id: await dashboard.requestReturn(order, units) })),
    receive: () => awaited.length && (() => receiveOne()),
    settle: (order, owed = Math.min(-order.summary.pending_difference, order.summary.transaction_total)) =>
      owed > 0 && (() => dashboard.refund(order, roundMoney(owed, order.currency_code))),
    refund: (order) => {
      const amount = roundMoney(pick([order.shipping_total, order.items[0].total, price() / 4]), order.currency_code)
      return amount > 0 && amount < order.summary.transaction_total / 2 && (() => dashboard.refund(order, amount))
    },
    edit: (order) => {
      const { id, detail } = order.items[below(order.items.length)]
      const quantity = Math.max(detail.fulfilled_quantity + below(4), order.items.length > 1 ? 0 : 1)
      const added =
        quantity === detail.quantity || !below(3)
          ? [{ sku: pick(skus), quantity: 1 + below(3), unit_price: price() }]
          : []
      return () => dashboard.edit(order, quantity === detail.quantity ? {} : { [id]: { quantity } }, added)
    },
    reprice: (order, line = order.items.find(({ detail }) => detail.quantity > 0 && !detail.fulfilled_quantity)) =>
      line && (() => dashboard.edit(order, { [line.id]: { quantity: line.quantity, unit_price: price() } })),
    exchange: replace("exchange"),
    claim: replace("claim"),
    cancel: (order) => order.items.every(({ detail }) => !detail.fulfilled_quantity) && (() => dashboard.cancel(order)),
  }

  async function receiveOne() {
    const { id, units } = awaited.shift()
    await dashboard.receive(id, ...split(units))
  }

  const events: Event[] = []
  async function oneOf(choices: Event[]) {
    await pause()
    const order = await dashboard.read(placed)
    const possible = choices
      .map((event) => ({ event, act: actions[event](order) }))
      .filter(({ act }) => typeof act === "function")
    if (!possible.length) return
    const { event, act } = pick(possible)
    events.push(event)
    await (act as () => Promise<unknown>)()
  }

  const isCanceled = !below(6)
  if (below(4)) await oneOf(["pay"])
  if (!isCanceled && below(3)) await oneOf(["ship"])
  for (let steps = isCanceled ? below(3) : 2 + below(4); steps--;) await oneOf(isCanceled ? UNSHIPPED : ANY)
  while (awaited.length) await oneOf(["receive"])
  await oneOf(isCanceled ? ["cancel"] : ["settle"])
  return events
}
