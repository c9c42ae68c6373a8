import { Modules, PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { forKeys, indexBy } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import { newId } from "../ids"
import { toInstants, windowKey } from "../plan/prices"
import type { PriceLists } from "../plan/prices-and-stock-plan"
import type { Window } from "../plan/types"
import type { SyncContext } from "../read/context"
import { announce } from "./announce"

function titleOf({ from, upto }: Window): string {
  return `ERPNext prices ${[from && `from ${from}`, upto && `until ${upto}`].filter(Boolean).join(" ")}`
}

const instant = (time: string | Date | null | undefined): number | null => (time ? new Date(time).getTime() : null)

/** One price list for each window of dates, which all items share. */
export async function ensurePriceLists(
  { container, rules, dryRun }: SyncContext,
  windows: Window[],
): Promise<PriceLists> {
  const erpnext = erpnextOf(container)
  const pricing = container.resolve(Modules.PRICING)
  const references = await erpnext.listErpnextReferences({ kind: "price_list" })
  const existing = await forKeys(
    references.map(({ target }) => target),
    (id) => pricing.listPriceLists({ id }),
  )
  const listOf = indexBy(existing, (list) => list.id)
  const lists: PriceLists = new Map(
    references.filter(({ target }) => listOf.has(target)).map(({ key, target }) => [key, target]),
  )

  for (const [key, window] of dryRun ? [] : indexBy(windows, windowKey)) {
    const dates = toInstants(window, rules.shop.timeZone)
    const list = listOf.get(lists.get(key) ?? "")
    if (!list) {
      // A sale would apply only while it is below the base price.
      const description = "Kept in step with ERPNext. Change its prices there."
      const id = newId("plist")
      // The reference comes first, so that a crash leaves no list that the sync does not know.
      await erpnext.deleteErpnextReferences({ kind: "price_list", key })
      await erpnext.createErpnextReferences({ kind: "price_list", key, target: id })
      const fields = { id, title: titleOf(window), description, ...dates }
      await pricing.createPriceLists([{ ...fields, type: "override", status: "active" }])
      await announce(container, PriceListWorkflowEvents.CREATED, [id])
      lists.set(key, id)
    } else if (
      list.status !== "active" ||
      instant(list.starts_at) !== instant(dates.starts_at) ||
      instant(list.ends_at) !== instant(dates.ends_at)
    ) {
      await pricing.updatePriceLists([{ id: list.id, status: "active", ...dates }])
      await announce(container, PriceListWorkflowEvents.UPDATED, [list.id])
    }
  }
  return lists
}

export async function removeEmptyPriceLists({ container }: SyncContext): Promise<void> {
  const erpnext = erpnextOf(container)
  const pricing = container.resolve(Modules.PRICING)
  for (const { id, target } of await erpnext.listErpnextReferences({ kind: "price_list" })) {
    if ((await pricing.listPrices({ price_list_id: [target] }, { select: ["id"], take: 1 })).length) continue
    await pricing.softDeletePriceLists([target])
    await announce(container, PriceListWorkflowEvents.DELETED, [target])
    await erpnext.deleteErpnextReferences(id)
  }
}
