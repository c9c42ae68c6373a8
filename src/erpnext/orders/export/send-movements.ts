import { z } from "@medusajs/framework/zod"
import { DAMAGED_WAREHOUSE } from "../../../modules/erpnext/settings/books"
import { ErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import type { Sync } from "../../resolve"
import { type Movement, unbookedMovements, type Units } from "../books/movements"
import { deliveredOf, mostLike, ofItem, type Position, spread } from "../books/positions"
import type { Standing } from "../books/standing"
import { isCharge } from "../books/wanted"
import { ensure } from "../ensure"
import { sum } from "../plan/money"
import { isSubmitted, submittedOrders } from "../state/documents"
import { bookDocument } from "./book-document"
import { bookEach } from "./book-each"
import type { Ledger } from "./ledger"
import { mapFrom, pickRows, postedOn, postingDay, reopen, SALES_ORDER } from "./mapping"

const MAKE_RETURN = "erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return"
const doctype = "Delivery Note"

type Picked<Row> = { row: Row; units: number }

/** Spreads each item's units over its rows up to `first`, and what is then left up to `most`. */
function pickUnits<Row>(
  items: Units[],
  rowsOf: (item: Units) => Row[],
  limits: [first: (row: Row) => number, most: (row: Row) => number],
): Picked<Row>[] {
  const picked = new Map<Row, number>()
  for (const item of items) {
    let left = item.units
    for (const limit of limits) {
      for (const { row, units } of spread(rowsOf(item), left, (each) => limit(each) - (picked.get(each) ?? 0))) {
        picked.set(row, (picked.get(row) ?? 0) + units)
        left -= units
      }
    }
  }
  return [...picked].map(([row, units]) => ({ row, units }))
}

/** For the first Sales Order that has some of the units. Its first delivery takes its charges along. */
async function deliver(sync: Sync, shipment: Movement, { documents, positions }: Standing): Promise<void> {
  const rows = positions.toSorted((a, b) => Number(a.isClosed) - Number(b.isClosed))
  // A unit that has come back since is no longer kept, and its row takes it all the same.
  const goods = pickUnits(shipment.items, (item) => mostLike(item, ofItem(rows, item.item_code), (row) => row), [
    (row) => Math.min(row.kept, row.ordered) - deliveredOf(row),
    (row) => row.ordered - deliveredOf(row),
  ])
  const order = submittedOrders(documents).find(({ name }) => name === goods[0]?.row.order)
  if (!order) {
    throw new ErpnextError(`${shipment.items[0].item_code} was shipped, but no Sales Order has it left to deliver.`, {
      advice: "Add it to the Sales Order in ERPNext, then retry.",
    })
  }
  const charges = positions
    .filter((row) => isCharge(row.item_code) && row.kept > row.shipped)
    .map((row) => ({ row, units: row.kept - row.shipped }))
  const picked = order.items.flatMap((row) =>
    [...goods, ...charges].filter((each) => each.row.name === row.name).map(({ units }) => ({ row, units })),
  )
  await reopen(sync, order.name, positions)
  const note = await mapFrom(sync, `${SALES_ORDER}.make_delivery_note`, order.name)
  const doc = {
    ...{ ...note, ...postedOn(await postingDay(sync, shipment.at)) },
    ...{ items: pickRows(note, "so_detail", picked), packed_items: [] },
    lr_no: shipment.tracking.join(", ").slice(0, 140) || null,
  }
  await bookDocument(sync, { doctype, event: shipment.id, existing: documents.deliveries, doc })
}

async function damagedWarehouse(sync: Sync, company: string | null): Promise<string> {
  if (sync.settings.damaged_warehouse) return sync.settings.damaged_warehouse
  const [{ abbr }] = await sync.client.list("Company", z.object({ abbr: z.string() }), {
    filters: [["name", "=", company]],
  })
  const build = (): Record<string, unknown> => ({
    warehouse_name: DAMAGED_WAREHOUSE,
    company,
    is_rejected_warehouse: 1,
  })
  return (await ensure(sync, ["Warehouse", `${DAMAGED_WAREHOUSE} - ${abbr}`], named, build)).name
}

/** Against the first Delivery Note that has some of the units, and from the rows that the order no longer keeps. */
async function takeBack(sync: Sync, receipt: Movement, { documents, positions }: Standing): Promise<void> {
  const notes = documents.deliveries.filter(isSubmitted)
  const all = notes.flatMap(({ rows }) => rows)
  type Row = (typeof all)[number]
  const left = (row: Row): number =>
    row.units + sum(all.filter((each) => each.dn_detail === row.name).map(({ units }) => units))
  const surplus = (row: Row): number =>
    sum(positions.filter(({ name }) => name === row.so_detail).map((each) => deliveredOf(each) - each.kept))
  const sent = all.filter(({ units }) => units > 0)
  const positionOf = (row: Row): Position | undefined => positions.find(({ name }) => name === row.so_detail)
  const taken = pickUnits(receipt.items, (item) => mostLike(item, ofItem(sent, item.item_code), positionOf), [
    (row) => Math.min(left(row), surplus(row)),
    left,
  ])
  const source = notes.find(({ name }) => name === taken[0]?.row.parent)
  if (!source) {
    throw new ErpnextError(
      `${receipt.items[0].item_code} was returned, but no Delivery Note in ERPNext has it to take back.`,
      {
        advice:
          "Submit the order's Delivery Note and retry. If an invoice delivered it, make the return from that invoice in ERPNext.",
      },
    )
  }
  const picked = taken.filter(({ row }) => row.parent === source.name).map(({ row, units }) => ({ row, units: -units }))
  const note = await mapFrom(sync, MAKE_RETURN, source.name)
  const place = receipt.kind === "damaged" && { warehouse: await damagedWarehouse(sync, documents.order.company) }
  const doc = {
    ...{ ...note, ...postedOn(await postingDay(sync, receipt.at, source.posting_date), { isReturn: true }) },
    ...{ items: pickRows(note, "dn_detail", picked).map((row) => ({ ...row, ...place })), packed_items: [] },
    ...{ lr_no: null, set_warehouse: null },
  }
  await bookDocument(sync, { doctype, event: receipt.id, existing: documents.deliveries, doc })
}

/** A Delivery Note for each shipment and a return for each receipt, in the order in which they happened. */
export function sendMovements(ledger: Ledger, { returns }: { returns: boolean }): Promise<void> {
  const { sync } = ledger
  const isBooked = ({ kind }: Movement): boolean => (kind === "shipment" ? sync.settings.book_deliveries : returns)
  return bookEach(
    ledger,
    { doctype, among: (documents) => documents.deliveries },
    ({ order, positions }) => unbookedMovements(order, positions).find(isBooked),
    (movement, standing) => (movement.kind === "shipment" ? deliver : takeBack)(sync, movement, standing),
  )
}
