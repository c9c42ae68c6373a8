// What the admin's routes answer. Types only, because the dashboard imports this file.

import type { ErpnextSettings } from "../modules/erpnext/settings"
import type { FieldRule, FittedDoctype, OrderValue } from "../modules/erpnext/settings/field-rules"
import type { Series } from "../modules/erpnext/settings/sales"

export type { ErpnextSettings, FieldRule, FittedDoctype, OrderValue, Series }

export type Choice = { value: string; label: string; obvious?: boolean }

export type Permission = {
  doctype: string
  needs: ("read" | "write" | "create" | "submit" | "cancel" | "delete")[]
  /** Completes "Needed to …". */
  purpose: string
  /** A standard role that has it. */
  role: string
  /** The connector works without it. */
  optional?: boolean
  /** It is asked for only while the settings need it. */
  neededIf?: (settings: ErpnextSettings) => boolean
}

export type Installed = { name: string; status: "created" | "present" | "failed"; message?: string }

export type SetupReport = {
  at: string
  webhook_url: string
  custom_fields: Installed[]
  webhooks: Installed[]
  missing_permissions: Permission[]
}

export type Connected = { user: string; time_zone: string }

export type AdminFindingEntry = { id: string; title: string; detail: string | null; erpnext_url: string | null }

/** One kind of thing on the site that the shop does not follow, or that needs the merchant. */
export type AdminFinding = {
  kind: string
  severity: "error" | "warning" | "info"
  title: string
  /** What it means for the shop, and what to do. */
  meaning: string
  admin_path: string | null
  /** The button that puts it right, and what pressing it changes. */
  repair: { label: string; effect: string } | null
  count: number
  /** The first ones. */
  entries: AdminFindingEntry[]
}

/** With `next`, there is more to do: repeat the request with it as `after`. */
export type Repaired = { repaired: number; failed: number; next: string | null }

/** A rate that the shop charges, and the account that gets it unless the merchant chooses one. */
export type AdminTaxRate = { rate: number; account: string | null }

export type Outcome = "created" | "updated" | "unchanged" | "deleted" | "skipped" | "failed"

/** In products. A product with a warning is also counted under its outcome. */
export type Counts = Record<Outcome | "warnings", number>
export type Sample = { outcome: Outcome; item_code: string; title: string; message?: string }

export type AdminRun = {
  id: string
  kind: "full" | "changes"
  trigger: "manual" | "nightly" | "poll"
  dry_run: boolean
  status: "queued" | "running" | "succeeded" | "failed"
  counts: Counts
  done: number
  total: number | null
  held_removals: number
  samples: Sample[]
  /** Of a dry run: what the shop does not follow, as it was then. */
  findings: AdminFinding[]
  error: string | null
  created_at: string
  started_at: string | null
  finished_at: string | null
}

export type AdminFailure = {
  id: string
  kind: string
  key: string
  severity: "error" | "warning"
  title: string
  message: string
  advice: string | null
  doctype: string | null
  docname: string | null
  erpnext_url: string | null
  admin_path: string | null
  attempts: number
  retryable: boolean
  retry_at: string | null
  updated_at: string
}

export type AdminStatus = {
  url: string
  setup: SetupReport | null
  last_webhook_at: string | null
  linked_products: number
  pending_writes: number
  /** The products whose pictures are still to be copied. */
  pending_pictures: number
  /** The price list's currency, if no region sells in it. */
  unsold_currency: string | null
  /** The run whose removals wait for confirmation. */
  held_run: AdminRun | null
  next_nightly_at: string
}

/** Null for a setting whose choices the API user may not list. */
export type AdminChoices = Record<string, Choice[] | null>

export type AdminProductSource = {
  listing: string
  item_code: string
  erpnext_url: string
  synced_at: string
  pictures_pending: boolean
  failure: AdminFailure | null
}

export type FieldKind = "text" | "lines" | "select" | "link" | "check" | "integer" | "number" | "date"

/** A field of a Customer or a Sales Order that the merchant can give a value. */
export type AdminField = {
  name: string
  label: string
  kind: FieldKind
  /** Of a select. */
  options: string[]
  /** ERPNext refuses the document unless the merchant gives it one. */
  required: boolean
  /** The order's values that can fit it. */
  sources: OrderValue[]
}

export type AdminFields = { fields: Record<FittedDoctype, AdminField[]>; series: Record<Series, string[]> }
