import { z } from "@medusajs/framework/zod"
import { isTemporary } from "../../client/error"
import { withLock } from "../../locks"
import type { Sync } from "../../resolve"
import { changesSince } from "../books/by-hand"
import { type Addition, planEdit } from "../books/plan-edit"
import { planTrim } from "../books/plan-trim"
import { fingerprintOf, orderedTotal, type Standing } from "../books/standing"
import { isCharge } from "../books/wanted"
import { placeLines } from "../items"
import { ensureAdjustmentItem, ensureMasters, ensureShippingItem } from "../masters"
import { minorUnits, sum } from "../plan/money"
import { planRows } from "../plan/plan-rows"
import { toItemRows, toTaxRows } from "../plan/to-item-rows"
import { submittedOrders } from "../state/documents"
import { bookDocument } from "./book-document"
import { bookEach } from "./book-each"
import { siteDate } from "./build-sales-order"
import type { Ledger } from "./ledger"
import { setStatus } from "./mapping"
import { updateItems } from "./update-items"

const INHERITED = [
  "customer",
  "contact_person",
  "customer_address",
  "shipping_address_name",
  "currency",
  "conversion_rate",
  "medusa_order_id",
  "medusa_order_number",
]

async function addOrder(
  sync: Sync,
  additions: Addition[],
  { order, documents, currency, link }: Standing,
): Promise<void> {
  const unit = minorUnits(currency)
  if (additions.some(({ item_code }) => isCharge(item_code)))
    await Promise.all([ensureShippingItem(sync), ensureAdjustmentItem(sync)])
  const lines = (await placeLines(sync, additions)).flatMap((placements, index) =>
    placements.map((placed) => {
      const total = (additions[index].amount * placed.quantity) / additions[index].quantity / unit
      return { ...additions[index], ...placed, total, original_total: total }
    }),
  )
  const { header, templates, taxAccount } = await ensureMasters(
    sync,
    "Medusa Orders",
    lines.map((line) => line.tax_rate),
  )
  const first = await sync.client.get("Sales Order", documents.order.name, z.looseObject({}))
  const total = sum(additions.map(({ amount }) => amount)) / unit
  const date = await siteDate(sync, changesSince(order, link).at(-1)?.confirmed_at ?? new Date())
  const doc = {
    ...{
      ...header,
      ...Object.fromEntries(INHERITED.map((field) => [field, first?.[field]])),
      medusa_order_id: order.id,
    },
    ...{ transaction_date: date, delivery_date: date },
    skip_delivery_note: Number(additions.every(({ item_code }) => isCharge(item_code))),
    items: toItemRows(planRows(lines, total, currency), templates),
    taxes: toTaxRows(templates, taxAccount, true),
  }
  await bookDocument(sync, {
    doctype: "Sales Order",
    event: `${order.id}:order`,
    existing: documents.linked,
    doc,
    total,
  })
}

/** Whether the edit leaves nothing to do in ERPNext, as when staff have made it there already. */
export function isFollowed(standing: Standing): boolean {
  const { additions, rates, allowance } = planEdit(standing)
  return !additions.length && !rates.size && Math.abs(allowance) <= 1 && !planTrim(standing).length
}

/**
 * Runs a change to the Sales Orders and notes what they then add up to, so that a later change by staff shows.
 * After a crash or a timeout nobody knows how far it got, and any total counts as the connector's until the repeat.
 */
async function follow(ledger: Ledger, change: () => Promise<void>): Promise<void> {
  const noteTotal = async (): Promise<void> =>
    ledger.remember({ following: false, total: orderedTotal((await ledger.read()).documents) })
  await ledger.remember({ following: true })
  await change().catch(async (error: unknown) => {
    if (!isTemporary(error)) await noteTotal()
    throw error
  })
  await noteTotal()
}

async function changeRates(ledger: Ledger): Promise<void> {
  const standing = await ledger.read()
  const { documents, currency } = standing
  const { rates } = planEdit(standing)
  for (const each of submittedOrders(documents)) {
    const changed = each.items.filter((row) => rates.has(row.name))
    const rateOf = new Map(
      changed.map((row) => [row.name, (rates.get(row.name)! * row.units) / row.qty / minorUnits(currency)]),
    )
    if (!changed.length) continue
    await ledger.write(() =>
      updateItems(ledger.sync, documents, each, (row) => ({ rate: rateOf.get(row.name) ?? row.rate })),
    )
  }
}

/** Changes rates, and makes a linked Sales Order for what was added. */
export function sendEdits(ledger: Ledger): Promise<void> {
  const { sync, order } = ledger
  return follow(ledger, async () => {
    await changeRates(ledger)
    await bookEach(
      ledger,
      { doctype: "Sales Order", among: ({ linked }) => linked },
      (standing) => {
        const { additions } = planEdit(standing)
        return additions.length ? additions : null
      },
      (additions, standing) => withLock(sync.container, "reserve", () => addOrder(sync, additions, standing)),
    )
    const allowance = planEdit(await ledger.read()).allowance / minorUnits(order.currency_code)
    await ledger.remember({ sold: fingerprintOf(order), allowance, trimming: true })
  })
}

/** Takes what is no longer sold off the Sales Orders. ERPNext allows that only after its credit note. */
export async function trimOrders(ledger: Ledger): Promise<void> {
  const { sync } = ledger
  const trim = (): Promise<void> =>
    ledger.work(
      (standing) => planTrim(standing)[0],
      ({ order, units, close }, { documents }) => {
        if (close) return setStatus(sync, order.name, "Closed")
        const qtyOf = new Map(
          order.items.map((row) => [row.name, ((units.get(row.name) ?? row.units) * row.qty) / row.units]),
        )
        return updateItems(sync, documents, order, (row) => ({ qty: qtyOf.get(row.name) ?? row.qty }))
      },
    )
  const before = await ledger.read()
  const lowers = planTrim(before).some(({ close }) => !close)
  await (before.booked.following || (lowers && before.isAsLeft) ? follow(ledger, trim) : trim())
  if (before.booked.trimming) await ledger.remember({ trimming: false })
}
