import { distinct } from "../../../helpers/lists"
import type { NewItemLink } from "../../../modules/erpnext/service"
import { setFields } from "../../saving/set-fields"
import { isSkippedSave } from "../plan/tasks"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import type { Family, Listing } from "../read/documents"

const listingsOf = ({ listing, members }: Family): Listing[] =>
  distinct([listing, ...members.map((member) => member.listing)])

export const asksToSkip = (family: Family): boolean =>
  listingsOf(family).some((listing) => listing.custom_skip_update_hook)

/**
 * Unticks custom_skip_update_hook. That is itself a save, so its time is noted in the link: otherwise its webhook would
 * bring over the very change that was to be skipped. Returns the reason, if it stays ticked.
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
      const values = { custom_skip_update_hook: 0, modified: listing.modified }
      const saved = await setFields(client, ["Website Item", listing.name], values)
      if (saved.outcome === "saved") skipped = saved.modified
      if (saved.outcome === "skipped") return `Saving it would ${saved.effect}.`
      // A newer save has its own webhook.
      if (saved.outcome === "refused" && saved.error.excType !== "TimestampMismatchError") return saved.error
    }
    const link = links.find(({ website_item }) => website_item === listing.name)
    if (link && task.mainLink && !task.afresh) link.skipped_save = skipped
  }
}
