// A listing is named after its document: "WEB-ITM-0001" for a Website Item, and "Item:MUG" for a plain Item.

export const ITEM_PREFIX = "Item:"

export const listingOfItem = (code: string): string => ITEM_PREFIX + code

export const isItemListing = (listing: string): boolean => listing.startsWith(ITEM_PREFIX)

export function documentOf(listing: string): { doctype: string; docname: string } {
  return isItemListing(listing)
    ? { doctype: "Item", docname: listing.slice(ITEM_PREFIX.length) }
    : { doctype: "Website Item", docname: listing }
}
