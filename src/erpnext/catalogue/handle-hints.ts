import type { MedusaContainer } from "@medusajs/framework/types"
import type { Hint } from "../../modules/erpnext/service"
import { erpnextOf } from "../resolve"
import { syncGroups } from "./apply/sync-groups"
import { affectedListings } from "./read/affected-listings"
import { readContext } from "./read/context"
import { queueRun } from "./runs/queue-run"
import { PROGRESS } from "./runs/progress"
import { syncNamed, withCatalogueLock } from "./sync-named"

/** Reads again what some hints of one doctype point at. What they claim about it does not matter. */
export async function handleHints(container: MedusaContainer, hints: Hint[]): Promise<void> {
  const [{ doctype }] = hints
  if (doctype === "Item Group") {
    const context = await readContext(container)
    await withCatalogueLock(container, () => syncGroups(context, []))
  } else if (doctype === "Price List") {
    // Saving a list rewrites its rows without a webhook. The run sees that the list changed, and reads everything.
    if (await erpnextOf(container).getValue(PROGRESS)) await queueRun(container, { kind: "changes", trigger: "poll" })
  } else {
    const changes = hints.map(({ name, data }) => ({
      doctype,
      name,
      item_code: (data.item_code ?? data.item) as string | undefined,
    }))
    // A Bin's hint also follows a change to Medusa's own reservations, which no fingerprint shows.
    await syncNamed(container, await affectedListings(container, changes), doctype === "Bin" ? "all" : "changed")
  }
}
