import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { clearFailures, recordFailure } from "../../failures"
import { htmlToText } from "../../html"
import { unlessBusy } from "../../locks"
import { erpnextOf } from "../../resolve"

// ERPNext saves about 30 documents a second, and holds their row locks until the request ends.
const AT_ONCE = 25
const ALL = "all"

const reply = z.object({
  failed_docs: z.array(z.object({ doc: z.object({ doctype: z.string(), docname: z.string() }), exc: z.string() })),
})

/** The last line of a Python traceback. */
function causeOf(traceback: string): { type: string; message: string } {
  const [, type = "", message = ""] = [...traceback.matchAll(/^(?:\w+\.)*([A-Z]\w+)(?:: (.*))?$/gm)].at(-1) ?? []
  return { type, message: htmlToText(message) || type || "ERPNext refused to save it." }
}

async function sendSome(container: MedusaContainer): Promise<boolean> {
  const erpnext = erpnextOf(container)
  if (!(await erpnext.getSettings()).write_back) return false
  // A run has ERPNext to itself, and asks for the writes when it ends.
  if ((await erpnext.listErpnextRuns({ status: "running" }, { select: ["id"], take: 1 })).length) return false
  const writes = await erpnext.nextWrites(AT_ONCE)
  if (!writes.length) return false

  const docs = JSON.stringify(writes.map(({ doctype, docname, values }) => ({ ...values, doctype, docname })))
  const { failed_docs } = await (
    await erpnext.getClient()
  ).call("frappe.client.bulk_update", { docs }, reply, { repeatable: true })
  const done = new Map(writes.map((write) => [`${write.doctype}:${write.docname}`, write.id]))
  for (const { doc, exc } of failed_docs) {
    const { type, message } = causeOf(exc)
    const key = `${doc.doctype}:${doc.docname}`
    if (type === "DoesNotExistError" || !done.has(key)) continue
    await erpnext.updateErpnextWrites({ selector: { id: done.get(key)! }, data: { refused: true } })
    done.delete(key)
    await recordFailure(container, {
      ...{
        ...doc,
        kind: "write_back",
        key,
        severity: "warning",
        title: `${doc.doctype} ${doc.docname}`,
        error: message,
      },
      advice: "The product is synced, but its ids could not be saved in ERPNext. Correct the document, then retry.",
      retry: /Timestamp|Deadlock|Timeout/.test(type),
    })
  }
  await erpnext.removeWrites([...done.values()])
  await clearFailures(container, "write_back", [ALL, ...done.keys()])
  return true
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
