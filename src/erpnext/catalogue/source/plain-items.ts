import { z } from "@medusajs/framework/zod"
import type { ErpnextClient, Filter, ListQuery } from "../../client/client"
import { check, named } from "../../client/fields"
import { listedItemRow, toListing } from "./item-listing"
import { documentOf, isItemListing, listingOfItem } from "./names"
import type { Selection, Source } from "./types"
import { IS_NO_VARIANT } from "./website-items"

export const SELL_ONLINE = "medusa_sell_online"
export const IS_TICKED: Filter = [SELL_ONLINE, "=", 1]

/** The connector's own rows of a Sales Order, which may lie in a chosen group. */
const IS_NOT_OURS: Filter = ["name", "not in", ["MEDUSA-SHIPPING", "MEDUSA-ADJUSTMENT"]]

const tickedRow = listedItemRow.extend({ [SELL_ONLINE]: check })

/** `groups` include their children. Before set-up, a site has no box to tick. */
export type ItemChoice = { groups: string[]; hasBox: boolean }

function toQuery(selection: Selection): { filter?: Filter; limit?: number } {
  const codeOf = (listing: string): string => documentOf(listing).docname
  if ("names" in selection) return { filter: ["name", "in", selection.names.filter(isItemListing).map(codeOf)] }
  if ("codes" in selection) return { filter: ["name", "in", selection.codes] }
  const { after, limit } = selection
  return { limit, filter: after && isItemListing(after) ? ["name", ">", codeOf(after)] : undefined }
}

/** The Items that have "Sell online" ticked, and those in the chosen groups. */
export function plainItems(client: ErpnextClient, choice: ItemChoice): Source {
  const { groups, hasBox } = choice
  const inGroups: Filter[] = groups.length ? [["item_group", "in", groups]] : []
  const or_filters = hasBox ? [IS_TICKED, ...inGroups] : inGroups
  const fields = Object.keys((hasBox ? tickedRow : listedItemRow).shape)

  async function list<Row extends z.ZodObject>(row: Row, selection: Selection, more?: ListQuery): Promise<z.output<Row>[]> {
    if (!or_filters.length) return []
    const { filter, limit } = toQuery(selection)
    const filters = [IS_NO_VARIANT, IS_NOT_OURS, ...(filter ? [filter] : [])]
    return client.list("Item", row, { filters, or_filters, limit, order_by: "name asc", ...more })
  }

  return {
    doctype: "Item",
    choice,
    // A count ignores `or_filters`.
    async count() {
      const isUnticked: Filter[] = hasBox ? [[SELL_ONLINE, "=", 0]] : []
      const ticked = hasBox ? await client.count("Item", [IS_NO_VARIANT, IS_NOT_OURS, IS_TICKED]) : 0
      const others = [IS_NO_VARIANT, IS_NOT_OURS, ...inGroups, ...isUnticked]
      return ticked + (groups.length ? await client.count("Item", others) : 0)
    },
    async read(selection) {
      const items = await list(tickedRow, selection, { fields })
      // A group also holds what is only bought, or no longer made.
      return items.map((item) => toListing(item, item[SELL_ONLINE] || (item.is_sales_item && !item.disabled)))
    },
    readNames: async (selection) => (await list(named, selection)).map(({ name }) => listingOfItem(name)),
    async readOfVariants(codes) {
      const filters: Filter[] = [["name", "in", codes], IS_TICKED]
      return (hasBox ? await client.list("Item", listedItemRow, { filters }) : []).map((item) => toListing(item, true))
    },
  }
}
