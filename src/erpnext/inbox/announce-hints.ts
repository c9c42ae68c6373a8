import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Hint } from "../../modules/erpnext/service"
import { clearFailures } from "../failures"
import { hintEvent } from "../registries/watched-doctypes"
import { erpnextOf } from "../resolve"

export type HintInput = Pick<Hint, "doctype" | "name"> & Partial<Pick<Hint, "action" | "data">>

/** One event for each doctype and action, because a subscriber takes all of its hints at once. It names one of them. */
async function announce(container: MedusaContainer, hints: Pick<Hint, "doctype" | "name" | "action">[]): Promise<void> {
  const events = new Map(hints.map(({ doctype, name, action }) => [hintEvent(doctype, action), { doctype, name }]))
  if (events.size) await container.resolve(Modules.EVENT_BUS).emit([...events].map(([name, data]) => ({ name, data })))
}

/** A row first, then the event, so that a crash loses nothing. */
export async function storeHints(container: MedusaContainer, hints: HintInput[]): Promise<void> {
  if (!hints.length) return
  const rows = hints.map((hint) => ({ action: "saved" as const, data: {}, ...hint, due_at: new Date() }))
  await erpnextOf(container).createErpnextHints(rows)
  await announce(container, rows)
}

/** Announces again the hints whose event was lost, or whose pause after a failure is over. */
export async function announceDueHints(container: MedusaContainer): Promise<void> {
  const due = await erpnextOf(container).listErpnextHints(
    { due_at: { $lte: new Date() } },
    { select: ["doctype", "name", "action"], order: { due_at: "ASC" }, take: 5000 },
  )
  await announce(container, due)
}

export async function retryHints(container: MedusaContainer, doctype: string): Promise<void> {
  await clearFailures(container, "hint", doctype)
  await erpnextOf(container).updateErpnextHints({ selector: { doctype }, data: { due_at: new Date() } })
  await announceDueHints(container)
}
