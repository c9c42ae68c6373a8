import type { MedusaContainer } from "@medusajs/framework/types"
import { named } from "../client/fields"
import { modifiedSince } from "../client/site-time"
import { clearFailures, recordFailure } from "../failures"
import { clientOf, erpnextOf } from "../resolve"
import { WATCHED_DOCTYPES } from "../setup/watched-doctypes"
import { queueHints } from "../tasks"

/** Queues a hint for each polled document that has changed since the last poll, or else since set-up. */
export async function pollHints(container: MedusaContainer): Promise<void> {
  const erpnext = erpnextOf(container)
  const connectedAt = await erpnext.getConnectedAt()
  if (!connectedAt) return
  const client = await clientOf(container)
  const clock = await client.clock()

  for (const { doctype, poll } of WATCHED_DOCTYPES) {
    if (!poll) continue
    try {
      const since = modifiedSince((await erpnext.getValue<string>(`cursor:${doctype}`)) ?? connectedAt, clock)
      for await (const page of client.pages(doctype, named, { filters: [...poll, ["modified", ">=", since]] })) {
        const hints = page.map(({ name }) => ({ doctype, name }))
        await queueHints(container, hints)
      }
      await erpnext.setValue(`cursor:${doctype}`, clock.now)
      await clearFailures(container, "poll", doctype)
    } catch (error) {
      await recordFailure(container, { kind: "poll", key: doctype, title: doctype, doctype, error, retry: false })
    }
  }
}
