import { ErpnextError } from "../../client/error"
import type { Sync } from "../../resolve"
import { readDimensions, withDimensions } from "../dimensions"
import { currentOf, findVersions, insertOnce, isOwnDraft, submit } from "../once"
import { toMinor } from "../plan/money"
import { totalOf } from "../state/balance"
import type { Document } from "../state/documents"
import { type Draft, draftDoc, isChangedByStaff, wrongTotal } from "./draft"

type Doc = Record<string, unknown>

export type Booking = {
  doctype: "Sales Order" | "Delivery Note" | "Sales Invoice"
  /** What it is made for. The documents of one event are numbered. */
  event: string
  /** The order's documents of this doctype. */
  existing: Document[]
  doc: Doc
  /** What it must come to, to the minor unit. */
  total?: number
}

/** The most, in minor units, that ERPNext's rounding of included tax is evened out by. */
const TAX_ROUNDING = 20

/** Makes the draft, checks its total and submits it. A repeat goes on with the draft that is there. */
export async function bookDocument(sync: Sync, { doctype, event, existing, doc, total }: Booking): Promise<void> {
  const { client } = sync
  const earlier = existing.filter((each) => each.medusa_event_id?.startsWith(`${event}:`) && !isOwnDraft(each))
  const mark = { doctype, field: "medusa_event_id", id: `${event}:${earlier.length + 1}` }
  const marked = withDimensions({ ...doc, [mark.field]: mark.id, payment_schedule: [] }, await readDimensions(sync))
  const fresh = await sync.customize(doctype, marked)
  // This also fails on a site that lacks the field, which would drop the mark without a word.
  const left = currentOf(await findVersions(client, mark))
  const current = left ?? currentOf(await insertOnce(client, mark, fresh))
  if (!current || !isOwnDraft(current)) return

  const { name } = current
  let draft = await client.get(doctype, name, draftDoc)
  if (!draft) throw new ErpnextError(`${name} was deleted while it was being booked.`, { transient: true })
  const isTheirs = isChangedByStaff(draft)
  // The order may have changed since an earlier attempt. A draft that staff have corrected stays.
  if (left && !isTheirs) draft = await client.update(doctype, name, withoutIdentity(fresh), draftDoc)

  const excess = (one: Draft): number => (total === undefined ? 0 : Number((totalOf(one) - total).toFixed(6)))
  const isRounding = Math.abs(toMinor(excess(draft), draft.currency)) <= TAX_ROUNDING
  for (let tries = 0; tries < 2 && excess(draft) && isRounding && !isTheirs && doctype === "Sales Invoice"; tries++) {
    const evened: Doc = { apply_discount_on: "Grand Total", discount_amount: draft.discount_amount + excess(draft) }
    draft = await client.update(doctype, name, { ...evened, payment_schedule: [] }, draftDoc)
  }
  if (total !== undefined && excess(draft)) throw wrongTotal(draft, { total, currency: draft.currency })
  await submit(client, doctype, name, { modified: draft.modified })
}

/** A mapped document says that it is new. */
function withoutIdentity(doc: Doc): Doc {
  const own = ["name", "owner", "creation", "modified", "naming_series", "medusa_export_key"]
  return Object.fromEntries(Object.entries(doc).filter(([key]) => !own.includes(key) && !key.startsWith("__")))
}
