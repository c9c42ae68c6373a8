import { randomBytes } from "node:crypto"

export type Status =
  "requires_payment_method" | "requires_action" | "processing" | "requires_capture" | "succeeded" | "canceled"

export type Intent = {
  id: string
  object: "payment_intent"
  amount: number
  amount_capturable: number
  amount_received: number
  currency: string
  status: Status
  capture_method: string
  client_secret: string
  created: number
  canceled_at: number | null
  cancellation_reason: string | null
  customer: string | null
  description: string | null
  metadata: Record<string, string>
  last_payment_error: object | null
  next_action: { type: string; redirect_to_url: { url: string; return_url?: string } } | null
  payment_method: string | null
  latest_charge: string | null
}

export type Method = { id: string; object: "payment_method"; type: string; card?: { brand: string; last4: string } }

export type Charge = {
  id: string
  object: "charge"
  payment_intent: string
  amount: number
  amount_captured: number
  amount_refunded: number
  refunded: boolean
  disputed: boolean
  status: "pending" | "succeeded" | "failed"
  created: number
  metadata: Record<string, string>
  balance_transaction: string | null
  payment_method_details: { type: string; card?: { brand: string; last4: string; capture_before?: number } }
}

type OfCharge = {
  id: string
  payment_intent: string
  charge: string
  amount: number
  currency: string
  status: string
  created: number
}
export type Refund = OfCharge & {
  object: "refund"
  metadata: Record<string, string>
  balance_transaction: string | null
}
export type Dispute = OfCharge & { object: "dispute"; reason: string; evidence_details: { due_by: number } }
export type Transaction = { id: string; object: "balance_transaction"; source: string; currency: string } & Record<
  "amount" | "fee" | "net",
  number
> & { exchange_rate: number | null }
export type Event = { id: string; object: "event"; type: string; created: number; data: { object: object } }

/** What an account holds. Lists are oldest first. */
export type Account = {
  intents: Intent[]
  methods: Method[]
  charges: Charge[]
  refunds: Refund[]
  disputes: Dispute[]
  customers: { id: string; object: "customer"; email?: string }[]
  events: Event[]
  transactions: Transaction[]
  /** The balance's currency, and the rates into it between smallest units. A currency without one has its own balance. */
  balance: { currency: string; rates: Record<string, number> }
}

export type World = Account & { url: string; deliver: (event: Event) => void }

export const emptyAccount = (): Account => ({
  intents: [],
  methods: [],
  charges: [],
  refunds: [],
  disputes: [],
  customers: [],
  events: [],
  transactions: [],
  balance: { currency: "eur", rates: {} },
})

export const newId = (prefix: string): string => `${prefix}_${randomBytes(12).toString("hex")}`
export const now = (): number => Math.floor(Date.now() / 1000)
export const DAY = 86_400

export class StripeFault extends Error {
  constructor(
    readonly status: number,
    readonly body: { type: string; message: string; code?: string; param?: string; payment_intent?: Intent },
  ) {
    super(body.message)
  }
}

export function invalid(message: string, more: Partial<StripeFault["body"]> = {}, status = 400): StripeFault {
  return new StripeFault(status, { type: "invalid_request_error", message, ...more })
}

export function find<Item extends { id: string }>(items: Item[], id: unknown, param = "id"): Item {
  const item = items.find((each) => each.id === id)
  if (!item) throw invalid(`No such object: '${id}'`, { code: "resource_missing", param }, param === "id" ? 404 : 400)
  return item
}

export function announce(world: World, type: string, object: object): void {
  const event: Event = {
    id: newId("evt"),
    object: "event",
    type,
    created: now(),
    data: { object: structuredClone(object) },
  }
  world.events.push(event)
  world.deliver(event)
}
