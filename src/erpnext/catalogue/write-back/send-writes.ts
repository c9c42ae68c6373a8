import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../../../helpers/lists"
import type { HeldWrite } from "../../../modules/erpnext/service"
import { queueOf } from "../../../queue/queue"
import type { QueueTask } from "../../../queue/types"
import { clearFailures, recordFailure, WRITE_BACK } from "../../failures"
import { replaceFindings } from "../../findings/store"
import { withLock } from "../../locks"
import { clientOf, erpnextOf } from "../../resolve"
import { type Change, prepareSaves, type Saved } from "../../saving/set-fields"
import { TASKS } from "../../tasks"
import { isBetweenRuns } from "../between-runs"
import { keyOf, toWriteTask, type Write } from "./queue-writes"

type Result = Saved & { write: Write }

function about({ doctype, docname }: Write): Record<"key" | "doctype" | "docname" | "title", string> {
  return { key: keyOf({ doctype, docname }), doctype, docname, title: `${doctype} ${docname}` }
}

/** The site's own scripts cannot be foreseen. One document is the most that they get to change. */
async function stopWritingBack(container: MedusaContainer, write: Write, surprises: Change[]): Promise<void> {
  await erpnextOf(container).saveSettings({ write_back: false })
  const changes = surprises.map(({ field, from, to }) => `${field} from “${from ?? ""}” to “${to ?? ""}”`)
  await recordFailure(container, {
    ...about(write),
    kind: "side_effect",
    error: `When its id was saved, ERPNext also changed ${changes.join(", and ")}.`,
    advice: "Check the document. “Write ids back” is now off, so that no other one changes. The shop works without it.",
  })
}

async function record(container: MedusaContainer, results: Result[], held: HeldWrite[]): Promise<void> {
  const erpnext = erpnextOf(container)
  const skipped = results.filter((result) => result.outcome === "skipped")
  const refused = results.filter((result) => result.outcome === "refused")
  const keys = (some: Result[]): string[] => some.map(({ write }) => keyOf(write))
  const entries = skipped.map(({ write, effect }) => {
    const { key, ...entry } = about(write)
    return { ...entry, scope: key, detail: `Saving it would ${effect}.` }
  })
  const tried = keys(results)
  await replaceFindings(container, "unwritten_id", entries, tried)
  await clearFailures(container, WRITE_BACK, keys(results.filter(({ outcome }) => outcome !== "refused")))
  for (const { write, error } of refused) {
    const advice = "The product is synced, but its ids could not be saved in ERPNext. Correct the document, then retry."
    await recordFailure(container, { ...about(write), kind: WRITE_BACK, severity: "warning", error, advice })
  }
  await erpnext.createErpnextWrites(
    [...skipped, ...refused].map(({ write, outcome }) => ({ ...write, skipped: outcome === "skipped" })),
  )
  await erpnext.deleteErpnextWrites(held.filter((write) => tried.includes(keyOf(write))).map(({ id }) => id))
}

/** Shoppers see pictures and not ids, so those go first. A hosted site keeps half of its daily allowance for its staff. */
export async function mayWrite(container: MedusaContainer): Promise<boolean> {
  const erpnext = erpnextOf(container)
  if (!(await erpnext.getSettings()).write_back || !(await clientOf(container)).hasTimeToSpare()) return false
  return (await isBetweenRuns(container)) && !(await queueOf(container).store.waitsOfTasks([TASKS.PICTURES], 0)).length
}

/** Writes until it must stop, and adds to `results` as it goes. */
async function send(container: MedusaContainer, all: Write[], results: Result[]): Promise<void> {
  const client = await clientOf(container)
  for (const [doctype, writes] of Map.groupBy(all, (write) => write.doctype)) {
    const setFields = await prepareSaves(
      client,
      doctype,
      writes.map((write) => write.docname),
    )
    for (const write of writes) {
      if (!client.hasTimeToSpare()) return
      const saved = await setFields(write.docname, write.values)
      results.push({ ...saved, write })
      if (saved.outcome === "saved" && saved.surprises.length) return stopWritingBack(container, write, saved.surprises)
    }
  }
}

/** One worker at a time, so that all of them stop after the first surprise. */
export function sendWrites(container: MedusaContainer, tasks: QueueTask<Write>[]): Promise<void> {
  return withLock(container, "write-back", async () => {
    const held = await erpnextOf(container).listErpnextWrites({
      docname: tasks.map(({ key }) => key.replace(/^.*?:/, "")),
    })
    const heldOf = new Map(
      held.map(({ doctype, docname, values }) => [keyOf({ doctype, docname }), { doctype, docname, values } as Write]),
    )
    const writes = distinct(tasks.map(({ key, data }) => data ?? heldOf.get(key)))
    const results: Result[] = []
    if (await mayWrite(container))
      await send(container, writes, results).finally(() => record(container, results, held))
    const left = writes.filter((write) => !results.some((result) => result.write === write))
    await queueOf(container).store.postpone(TASKS.WRITE, left.map(toWriteTask), new Date())
  })
}
