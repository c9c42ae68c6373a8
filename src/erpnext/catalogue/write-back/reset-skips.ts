import { z } from "@medusajs/framework/zod"
import type { NewItemLink } from "../../../modules/erpnext/service"
import { isErpnextError } from "../../client/error"
import { distinct } from "../../lists"
import { isSkippedSave } from "../plan/tasks"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import type { Family, WebsiteItem } from "../read/documents"

const listingsOf = ({ listing, members }: Family): WebsiteItem[] =>
  distinct([listing, ...members.map((member) => member.listing)])

export const asksToSkip = (family: Family): boolean =>
  listingsOf(family).some((listing) => listing.custom_skip_update_hook)

/**
 * Unticks custom_skip_update_hook. That is itself a save, so its time is noted in the link: otherwise its webhook would
 * bring over the very change that was to be skipped. Returns ERPNext's refusal, if there is one.
 */
export async function resetSkips(
  { client }: SyncContext,
  family: Family,
  task: Task,
  links: NewItemLink[],
): Promise<unknown> {
  for (const listing of listingsOf(family)) {
    let skipped = isSkippedSave(listing, task.links) ? listing.modified : null
    if (listing.custom_skip_update_hook) {
      try {
        const changes = { custom_skip_update_hook: 0, modified: listing.modified }
        skipped = (await client.update("Website Item", listing.name, changes, z.object({ modified: z.string() })))
          .modified
      } catch (error) {
        // A newer save has its own webhook.
        if (!isErpnextError(error, "TimestampMismatchError")) return error
      }
    }
    const link = links.find(({ website_item }) => website_item === listing.name)
    if (link && task.lead && !task.afresh) link.skipped_save = skipped
  }
}
