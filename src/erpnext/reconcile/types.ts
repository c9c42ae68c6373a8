// Types only, because the dashboard imports this file.

import type { Difference } from "../orders/books/compare"

export type { Difference }

export type Result = "agrees" | "differs" | "sending" | "skipped"

/** Why a figure differs, in the merchant's words. */
export type Cause = {
  code: "failure" | "never_sent" | "deleted" | "cancelled" | "draft" | "setting" | "refund_due" | "changed" | "behind"
  message: string
  advice: string
  /** The button that can mend it. `send` sends and reads the order again. */
  mend: "send" | "refund"
  document: { doctype: string; name: string } | null
  setting: string | null
}

export type Explained = Difference & { cause: Cause }

export type Comparison = {
  /** The order's id. */
  id: string
  display_id: number
  placed_at: string
  currency_code: string
  email: string | null
  sales_order: string | null
  result: Result
  differences: Explained[]
  compared_at: string
}

export type AdminComparison = Omit<Comparison, "differences"> & {
  differences: (Explained & { erpnext_url: string | null })[]
}

export type NamedOrder = { id: string; display_id: number }
export type Obstacle = { message: string; advice: string }

/** In ERPNext's stock units. `free` is what ERPNext had before, in the warehouses that the shop sells from. */
export type StockEffect = { item_code: string; free: number; delivered: number; reserved: number }

export type MadeDocument = "sales_order" | "invoice" | "payment" | "delivery" | "return" | "refund"

/** What sending older orders did, or would do. */
export type SendingReport = {
  /** `present` were in ERPNext already, and `skipped` are cancelled or samples. */
  counts: Record<"sent" | "failed" | "present" | "skipped", number>
  /** Of a dry run. */
  documents: Record<MadeDocument, number>
  /** Of a dry run. */
  stock: StockEffect[]
  /** The first ones, each with the first orders that it stops. */
  problems: (Obstacle & { count: number; orders: NamedOrder[] })[]
}

export type AdminOrderRun = {
  id: string
  kind: "compare" | "dry_run" | "send"
  status: "running" | "succeeded" | "stopped" | "failed"
  placed_from: string
  placed_before: string
  done: number
  total: number
  report: SendingReport | null
  /** Why it failed or, while it is running, why it waits. */
  error: string | null
  created_at: string
  finished_at: string | null
}

export type Tally = Record<Result, number>

export type AdminAgreement = {
  counts: Tally
  /** The last 30 days, oldest first, by the day on which the orders were placed. */
  days: ({ date: string } & Tally)[]
  /** The newest comparison, finished or not. */
  run: AdminOrderRun | null
  /** When one last got to the end. */
  compared_at: string | null
}
