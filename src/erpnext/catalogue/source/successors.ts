import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import type { ItemLink } from "../../../modules/erpnext/service"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "../read/context"
import type { Listing } from "../read/documents"
import { type ListedItem, listedItemRow, toListing } from "./item-listing"
import { isItemListing } from "./names"
import { IS_NO_VARIANT } from "./website-items"

/** An Item that the source does not list keeps its product, as a draft. */
export type Successor = { listing: Listing; isListed: boolean }

/** A rename keeps the Item's `creation`, which Items that were loaded in bulk may share. */
async function followItems({ client }: SyncContext, links: ItemLink[]): Promise<Map<string, ListedItem>> {
  const items = await forKeys(links, () =>
    client.list("Item", listedItemRow, {
      filters: [IS_NO_VARIANT],
      or_filters: [
        ["name", "in", links.map((link) => link.item_code)],
        ["creation", "in", distinct(links.map((link) => link.item_created))],
      ],
    }),
  )
  const [byCode, byCreation] = [indexBy(items, (item) => item.name), Map.groupBy(items, (item) => item.creation)]
  return new Map(
    links.flatMap(({ listing, item_code, item_created }) => {
      const asOld = byCreation.get(item_created) ?? []
      const item = asOld.length === 1 ? asOld[0] : byCode.get(item_code)
      return item ? [[listing, item]] : []
    }),
  )
}

/**
 * By the links' listings: the listing that each one's Item has now, after a rename or a change of source. One that
 * has none is gone. So is a Website Item that was deleted while Website Items are the source.
 */
export async function successorsOf(context: SyncContext, mainLinks: ItemLink[]): Promise<Map<string, Successor>> {
  const { container, source, abilities } = context
  const followed = mainLinks.filter(({ listing }) => source.doctype === "Item" || isItemListing(listing))
  const itemOf = await followItems(context, followed)
  const codes = distinct([...itemOf.values()].map(({ name }) => name))
  const listings = await forKeys(codes, () => source.read({ codes }, abilities))
  const listingOf = indexBy(listings, (listing) => listing.item_code)
  const found = [...itemOf].map(([name, item]): [string, Successor] => [
    name,
    { listing: listingOf.get(item.name) ?? toListing(item, false), isListed: listingOf.has(item.name) },
  ])

  // Of two Items that were merged, the one that remains keeps its own product.
  const moving = new Map(found.flatMap(([from, { listing }]) => (from === listing.name ? [] : [[from, listing.name]])))
  const holders = await forKeys([...moving.values()], (listing) =>
    erpnextOf(container).listErpnextItemLinks({ listing, is_main: true }, { select: ["listing"] }),
  )
  const taken = new Set(holders.map(({ listing }) => listing).filter((listing) => !moving.has(listing)))
  return new Map(found.filter(([from, { listing }]) => !moving.has(from) || (!taken.has(listing.name) && taken.add(listing.name))))
}

export async function successorsOfNames(context: SyncContext, names: string[]): Promise<Map<string, Successor>> {
  const links = await forKeys(names, (listing) =>
    erpnextOf(context.container).listErpnextItemLinks({ listing, is_main: true }),
  )
  return successorsOf(context, links)
}
