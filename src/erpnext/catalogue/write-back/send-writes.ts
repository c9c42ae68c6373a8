import type { MedusaContainer } from "@medusajs/framework/types"
import type { Write } from "../../../modules/erpnext/service"
import { clearFailures, recordFailure } from "../../failures"
import { replaceFindings } from "../../findings/store"
import { unlessBusy } from "../../locks"
import { erpnextOf } from "../../resolve"
import { type Change, prepareSaves, type Saved } from "../../saving/set-fields"
import type { WrittenDoctype } from "../read/abilities"
import { keyOf } from "./queue-writes"

const AT_ONCE = 100
const ALL = "all"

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

async function record(container: MedusaContainer, results: Result[]): Promise<void> {
  const erpnext = erpnextOf(container)
  const skipped = results.filter((result) => result.outcome === "skipped")
  const refused = results.filter((result) => result.outcome === "refused")
  const done = results.filter(({ outcome }) => outcome === "saved" || outcome === "gone")
  const [ids, keys] = [
    (some: Result[]): string[] => some.map(({ write }) => write.id),
    (some: Result[]): string[] => some.map(({ write }) => keyOf(write)),
  ]
  const entries = skipped.map(({ write, effect }) => {
    const { key, ...entry } = about(write)
    return { ...entry, scope: key, detail: `Saving it would ${effect}.` }
  })
  await replaceFindings(container, "unwritten_id", entries, keys(results))
  await clearFailures(container, "write_back", [ALL, ...keys([...done, ...skipped])])
  for (const { write, error } of refused) {
    const advice = "The product is synced, but its ids could not be saved in ERPNext. Correct the document, then retry."
    await recordFailure(container, { ...about(write), kind: "write_back", severity: "warning", error, advice })
  }
  await erpnext.holdWrites(ids(skipped), { skipped: true })
  await erpnext.holdWrites(ids(refused), { skipped: false })
  await erpnext.removeWrites(ids(done))
}

/** Says whether to go on. */
async function sendSome(container: MedusaContainer): Promise<boolean> {
  const erpnext = erpnextOf(container)
  if (!(await erpnext.getSettings()).write_back) return false
  // A run has ERPNext to itself, and asks for the writes when it ends.
  if ((await erpnext.listErpnextRuns({ status: "running" }, { select: ["id"], take: 1 })).length) return false
  const waiting = await erpnext.nextWrites(AT_ONCE)
  const client = await erpnext.getClient()
  const results: Result[] = []
  try {
    for (const [doctype, writes] of Map.groupBy(waiting, (write) => write.doctype as WrittenDoctype)) {
      const names = writes.map((write) => write.docname)
      const setFields = await prepareSaves(client, doctype, names)
      for (const write of writes) {
        if (!client.hasTimeToSpare()) return false
        const saved = await setFields(write.docname, write.values)
        results.push({ ...saved, write })
        if (saved.outcome !== "saved" || !saved.surprises.length) continue
        await stopWritingBack(container, write, saved.surprises)
        return false
      }
    }
    return waiting.length > 0
  } finally {
    if (results.length) await record(container, results)
  }
}

/** Writes the waiting ids to ERPNext. What is left after a fault waits for the sweep. */
export async function sendWrites(container: MedusaContainer): Promise<void> {
  await unlessBusy(container, "write-back", async () => {
    try {
      while (await sendSome(container));
    } catch (error) {
      await recordFailure(container, {
        kind: "write_back",
        key: ALL,
        severity: "warning",
        title: "Medusa's ids",
        error,
        retry: false,
      })
    }
  })
}

export async function retryWrite(
  container: MedusaContainer,
  { doctype, docname, key }: Record<"doctype" | "docname" | "key", string | null>,
): Promise<void> {
  await clearFailures(container, "write_back", key ?? ALL)
  if (doctype && docname)
    await erpnextOf(container).updateErpnextWrites({ selector: { doctype, docname }, data: { refused: false } })
  await sendWrites(container)
}
