import { readAmount, readChargeAmount } from "./amounts"
import { withTransaction } from "./balance"
import type { Params } from "./params"
import { cancel, requireStatus, take } from "./payments"
import { refund } from "./refunds"
import { announce, find, type Intent, invalid, newId, now, type Refund, type World } from "./world"

type Handler = (world: World, params: Params, id: string) => object

function expanded(world: World, intent: Intent, params: Params): object {
  const lists = { payment_method: world.methods, latest_charge: world.charges }
  const parts = params.list("expand").map((name) => {
    if (name === "latest_charge.balance_transaction")
      return [
        "latest_charge",
        intent.latest_charge && withTransaction(world, find(world.charges, intent.latest_charge)),
      ]
    if (name !== "payment_method" && name !== "latest_charge")
      throw invalid(`This property cannot be expanded: ${name}`)
    return [name, lists[name].find(({ id }) => id === intent[name]) ?? null]
  })
  return { ...intent, ...Object.fromEntries(parts) }
}

function page<Item extends { id: string }>(items: Item[], params: Params, ...filters: string[]): object {
  params.allow("limit", "starting_after", ...filters)
  const limit = Number(params.get("limit") ?? 10)
  if (!(limit >= 1 && limit <= 100)) throw invalid("The limit must be from 1 to 100.", { param: "limit" })
  const newest = items.toReversed()
  const rest = newest.slice(newest.findIndex(({ id }) => id === params.get("starting_after")) + 1)
  return { object: "list", data: rest.slice(0, limit), has_more: rest.length > limit }
}

function ofIntent(list: "refunds" | "disputes"): Handler {
  return (world, params) => {
    const { id } = find(world.intents, params.require("payment_intent"), "payment_intent")
    const own = world[list].filter(({ payment_intent }) => payment_intent === id)
    const isExpanded = list === "refunds" && params.list("expand").includes("data.balance_transaction")
    const items = own.map((item) => (isExpanded ? { ...item, ...withTransaction(world, item as Refund) } : item))
    return page<{ id: string }>(items, params, "payment_intent", ...(isExpanded ? ["expand"] : []))
  }
}

function changeIntent(allowed: string[], change: (world: World, intent: Intent, params: Params) => void): Handler {
  return (world, params, id) => {
    params.allow("expand", ...allowed)
    const intent = find(world.intents, id)
    change(world, intent, params)
    return expanded(world, intent, params)
  }
}

const createIntent: Handler = (world, params) => {
  params.allow(
    "amount",
    "currency",
    "metadata",
    "capture_method",
    "automatic_payment_methods",
    "customer",
    "description",
    "expand",
  )
  const [id, currency, customer] = [newId("pi"), params.require("currency"), params.get("customer")]
  const capture_method = params.get("capture_method") ?? "automatic_async"
  if (!/^[a-z]{3}$/.test(currency)) throw invalid(`Invalid currency: ${currency}`, { param: "currency" })
  if (!["automatic", "automatic_async", "manual"].includes(capture_method))
    throw invalid("Invalid capture_method", { param: "capture_method" })
  const intent: Intent = {
    ...{ id, object: "payment_intent", status: "requires_payment_method", created: now(), currency, capture_method },
    ...{ amount: readChargeAmount(params.require("amount"), currency), amount_capturable: 0, amount_received: 0 },
    ...{
      client_secret: newId(`${id}_secret`),
      metadata: params.group("metadata"),
      description: params.get("description") ?? null,
    },
    ...{ canceled_at: null, cancellation_reason: null, last_payment_error: null, next_action: null },
    ...{
      payment_method: null,
      latest_charge: null,
      customer: customer ? find(world.customers, customer, "customer").id : null,
    },
  }
  world.intents.push(intent)
  announce(world, "payment_intent.created", intent)
  return expanded(world, intent, params)
}

/** The calls that need the secret key. */
export const API: Record<string, Handler> = {
  "POST payment_intents": createIntent,
  "GET payment_intents/:id": changeIntent([], () => undefined),
  "POST payment_intents/:id": changeIntent(
    ["description"],
    (_, intent, params) => (intent.description = params.require("description")),
  ),
  "POST payment_intents/:id/cancel": changeIntent([], (world, intent) => cancel(world, intent)),
  "POST payment_intents/:id/capture": changeIntent(["amount_to_capture"], (world, intent, params) => {
    requireStatus(intent, "requires_capture")
    const amount = readAmount(params.get("amount_to_capture") ?? intent.amount, intent.currency, "amount_to_capture")
    if (amount > intent.amount) throw invalid("More than the hold cannot be captured.", { code: "amount_too_large" })
    take(world, intent, amount)
  }),
  "POST refunds": (world, params) => {
    params.allow("payment_intent", "amount", "metadata")
    const intent = find(world.intents, params.require("payment_intent"), "payment_intent")
    return refund(world, intent, params.get("amount"), params.group("metadata"))
  },
  "GET refunds": ofIntent("refunds"),
  "GET disputes": ofIntent("disputes"),
  "GET events": (world, params) => {
    const [types, since] = [params.list("types"), Number(params.get("created[gte]") ?? 0)]
    const events = world.events.filter(
      ({ type, created }) => created >= since && (!types.length || types.includes(type)),
    )
    return page(events, params, "types", "created")
  },
  "POST customers": (world, params) => {
    params.allow("email", "name", "phone", "address")
    world.customers.push({ id: newId("cus"), object: "customer", email: params.get("email") })
    return world.customers.at(-1)!
  },
  "DELETE customers/:id": (world, _, id) => {
    world.customers.splice(world.customers.indexOf(find(world.customers, id)), 1)
    return { id, object: "customer", deleted: true }
  },
}
