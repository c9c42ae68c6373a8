import { indexBy } from "../../helpers/lists"
import type { ItemLink } from "../../modules/erpnext/service"
import { erpnextOf } from "../resolve"
import { forgetListings } from "./remove-listings"
import type { Applied } from "./plan/types"
import type { SyncContext } from "./read/context"
import type { Family } from "./read/documents"
import { isItemListing, ITEM_PREFIX } from "./source/names"
import { successorsOf } from "./source/successors"

function moveTo(listing: string, link: ItemLink): ItemLink {
  const moved = { ...link, listing, fingerprint: null }
  if (isItemListing(listing) === isItemListing(link.listing)) return moved
  const before = link.applied as Applied | null
  // An Item often lacks its Website Item's text, pictures and groups. They stay, as if the merchant had added them.
  const kept = isItemListing(listing) && {
    ...{ pictures: [], further_category_ids: [] },
    filled: before?.filled.filter((field) => !["description", "thumbnail"].includes(field)),
  }
  // Which of a template's variants are sold is for the new source to say.
  const applied = before && { ...before, ...kept, listedOnly: false }
  return { ...moved, applied, website_item: null, skipped_save: null }
}

/**
 * A listing's name changes when its plain Item is renamed, and with the source. This hands its links to the new name,
 * so that the product stays, with all that the merchant did to it. Returns the families' links after that.
 */
export async function relink(context: SyncContext, families: Family[], links: ItemLink[]): Promise<ItemLink[]> {
  const erpnext = erpnextOf(context.container)
  const mainLinkOf = indexBy(
    links.filter((link) => link.is_main),
    (link) => link.listing,
  )
  const items = families.flatMap(({ listing: { name }, item }) => {
    const link = mainLinkOf.get(name)
    return !link || (isItemListing(name) && link.item_created !== item.creation) ? item : []
  })
  if (!items.length) return links
  const earlier = await erpnext.listErpnextItemLinks({
    is_main: true,
    $or: [{ item_code: items.map(({ name }) => name) }, { item_created: items.map(({ creation }) => creation) }],
    ...(context.source.doctype !== "Item" && { listing: { $like: `${ITEM_PREFIX}%` } }),
  })
  const successors = await successorsOf(context, earlier)
  const names = [...successors].flatMap(([name, { listing }]) => (name === listing.name ? [] : name))
  if (!names.length) return links

  const before = await erpnext.readItemLinks(names)
  const moved = before.map((link) => moveTo(successors.get(link.listing)!.listing.name, link))
  if (!context.dryRun && moved.length) {
    await erpnext.replaceItemLinks(names, moved, moved[0].synced_at)
    await forgetListings(context, names)
  }
  const [left, wanted] = [new Set(names), new Set(families.map(({ listing }) => listing.name))]
  return [...links.filter((link) => !left.has(link.listing)), ...moved.filter((link) => wanted.has(link.listing))]
}
