import { ErpnextError } from "../../client/error"
import type { Standing } from "../books/standing"
import { isOwnDraft } from "../once"
import type { Document, Documents } from "../state/documents"
import type { Booking } from "./book-document"
import type { Ledger } from "./ledger"

/** In `handled`, for a document of the connector's that was cancelled and needs no more attention. */
export const voidKey = (name: string): string => `void:${name}`

export function cancelledError(name: string): ErpnextError {
  return new ErpnextError(`Someone has cancelled ${name} in ERPNext.`, {
    advice: "Amend or replace it there. To have the shop make a new one, press “Send to ERPNext” on the order.",
  })
}

type Kind = { doctype: Booking["doctype"]; among: (documents: Documents) => Document[] }

const unreplaced = (docs: Document[], { link }: Standing): Document[] =>
  docs.filter(({ name, docstatus, medusa_event_id }) => medusa_event_id && docstatus === 2 && !link.handled.includes(voidKey(name)))

/** The connector makes no document that staff are in the middle of, or have taken back. */
function requireUntouched(docs: Document[], standing: Standing): void {
  const draft = docs.find((each) => each.docstatus === 0 && !isOwnDraft(each))
  if (draft) {
    throw new ErpnextError(`Someone has started ${draft.name} in ERPNext, so the shop does not make another.`, {
      advice: "Submit or delete that draft, then retry.",
    })
  }
  const [cancelled] = unreplaced(docs, standing).filter(({ name }) => docs.every((each) => each.amended_from !== name))
  if (cancelled) throw cancelledError(cancelled.name)
}

/** Books every document of a kind that `plan` finds, and deletes the connector's drafts that are no longer needed. */
export async function bookEach<Plan>(
  ledger: Ledger,
  { doctype, among }: Kind,
  plan: (standing: Standing) => Plan | null | undefined,
  book: (planned: Plan, standing: Standing) => Promise<void>,
): Promise<void> {
  await ledger.work(plan, (planned, standing) => {
    requireUntouched(among(standing.documents), standing)
    return book(planned, standing)
  })
  const standing = await ledger.read()
  const docs = among(standing.documents)
  for (const { name } of unreplaced(docs, standing)) await ledger.markHandled(voidKey(name))
  for (const { name } of docs.filter(isOwnDraft)) await ledger.write(() => ledger.sync.client.remove(doctype, name))
}
