import { isDeepStrictEqual } from "node:util"
import type { PriceListDTO } from "@medusajs/framework/types"
import { Modules, PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { forKeys, indexBy } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import { newId } from "../ids"
import type { PriceLists } from "../plan/prices-and-stock-plan"
import type { Window } from "../pricing/types"
import { termsOf, titleOfList, windowKey, windowOf } from "../pricing/windows"
import type { SyncContext } from "../read/context"
import { announce } from "./announce"

const instant = (time: string | Date | null | undefined): number | null => (time ? new Date(time).getTime() : null)

function hasTerms(list: PriceListDTO, terms: ReturnType<typeof termsOf>): boolean {
  const rules = (list.price_list_rules ?? []).map(({ attribute, value }) => [attribute, value])
  return (
    list.status === terms.status &&
    list.type === terms.type &&
    instant(list.starts_at) === instant(terms.starts_at) &&
    instant(list.ends_at) === instant(terms.ends_at) &&
    // A merchant may narrow a list that is for everyone.
    (!Object.keys(terms.rules).length || isDeepStrictEqual(Object.fromEntries(rules), terms.rules))
  )
}

/** One price list for each window, which all items share. */
export async function ensurePriceLists(
  { container, rules, dryRun }: SyncContext,
  windows: Window[],
): Promise<PriceLists> {
  const erpnext = erpnextOf(container)
  const pricing = container.resolve(Modules.PRICING)
  const references = await erpnext.listErpnextReferences({ kind: "price_list" })
  const existing = await forKeys(
    references.map(({ target }) => target),
    (id) => pricing.listPriceLists({ id }, { relations: ["price_list_rules"] }),
  )
  const listOf = indexBy(existing, (list) => list.id)
  const lists: PriceLists = new Map(
    references.filter(({ target }) => listOf.has(target)).map(({ key, target }) => [key, target]),
  )

  for (const [key, window] of dryRun ? [] : indexBy(windows, windowKey)) {
    const terms = termsOf(window, rules.shop.timeZone)
    const list = listOf.get(lists.get(key) ?? "")
    if (!list) {
      const description = "Kept in step with ERPNext. Change its prices there."
      const id = newId("plist")
      // The reference comes first, so that a crash leaves no list that the sync does not know.
      await erpnext.deleteErpnextReferences({ kind: "price_list", key })
      await erpnext.createErpnextReferences({ kind: "price_list", key, target: id })
      const fields = { id, title: titleOfList(window), description, ...terms }
      await pricing.createPriceLists([fields])
      await announce(container, PriceListWorkflowEvents.CREATED, [id])
      lists.set(key, id)
    } else if (!hasTerms(list, terms)) {
      await pricing.updatePriceLists([{ id: list.id, ...terms, rules: window.group ? terms.rules : undefined }])
      await announce(container, PriceListWorkflowEvents.UPDATED, [list.id])
    }
  }
  return lists
}

/** A group's list whose customer group was taken off in the admin would be everyone's. */
export async function restoreGroupLists(context: SyncContext): Promise<void> {
  const references = await erpnextOf(context.container).listErpnextReferences({ kind: "price_list" })
  const windows = references.map(({ key }) => windowOf(key)).filter(({ group }) => group)
  if (windows.length) await ensurePriceLists(context, windows)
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
