import { hash } from "node:crypto"
import { distinct } from "../../../helpers/lists"
import type { ItemLink } from "../../../modules/erpnext/service"
import type { Family, Listing } from "../read/documents"
import type { Applied, GroupIds, Rules, Task } from "./types"
import { toWantedProduct } from "./wanted-product"

/** Raise it when the mapping changes, so that the next run compares every product again. */
const MAPPING_VERSION = 2

export function isSkippedSave(listing: Listing, links: ItemLink[]): boolean {
  return links.some((link) => link.website_item === listing.name && link.skipped_save === listing.modified)
}

/** `afresh` also ends a skip. */
export function toTask(
  family: Family,
  links: ItemLink[],
  rules: Rules,
  idsOf: (group: string | null) => GroupIds,
  afresh: boolean,
): Task {
  const mainLink = links.find((link) => link.is_main)
  const applied = (mainLink?.applied ?? null) as Applied | null
  const wanted = toWantedProduct(family, rules, {
    listedOnly: applied?.listedOnly ?? false,
    isSkipped: (listing) => !afresh && (listing.custom_skip_update_hook || isSkippedSave(listing, links)),
  })
  const group = idsOf(wanted.group)
  const furtherCategoryIds = distinct(wanted.furtherGroups.map((name) => idsOf(name).category_id))
  const fingerprint = hash("sha1", JSON.stringify([MAPPING_VERSION, wanted, group, furtherCategoryIds, rules.shop]), "base64")
  return { wanted, group, furtherCategoryIds, fingerprint, links, mainLink, applied, afresh }
}
