import type { OrderLink } from "../../modules/erpnext-order/service"
import type { Failure } from "../../modules/erpnext/service"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import type { ShopOrder } from "../orders/read-order"
import type { Documents } from "../orders/state/documents"
import type { Cause, Difference } from "./types"
import { causeInDocuments, causeInSettings, causeOfStaff, toCause } from "./figure-causes"

export type Facts = {
  order: ShopOrder
  documents: Documents | null
  link: Pick<OrderLink, "submitted_at" | "handled"> | null
  settings: ErpnextSettings
  /** The order's entry in the failed list. */
  failure: Pick<Failure, "message" | "advice" | "doctype" | "docname"> | undefined
}

/** What explains every figure of an order at once. */
function causeOfAll({ order, documents, link, failure }: Facts): Cause | null {
  if (failure) {
    const { message, advice, doctype, docname: name } = failure
    return toCause("failure", message, advice ?? "Correct that, then sync it.", {
      document: doctype && name ? { doctype, name } : null,
    })
  }
  if (!documents) {
    return link?.submitted_at
      ? toCause(
          "deleted",
          "Its Sales Order was deleted in ERPNext.",
          "Sync it to make a new one, or cancel the order in Medusa too.",
        )
      : toCause("never_sent", "The order never reached ERPNext.", "Sync it to send it now.")
  }
  const { name, docstatus } = documents.order
  const about = { document: { doctype: "Sales Order", name } }
  if (docstatus === 0) return toCause("draft", `Sales Order ${name} is still a draft.`, "Submit it in ERPNext.", about)
  if (docstatus === 1 || order.status === "canceled") return null
  return toCause(
    "cancelled",
    `Sales Order ${name} was cancelled in ERPNext.`,
    "Amend it there, or cancel the order in Medusa too.",
    about,
  )
}

/** The most telling reason first. */
export function causeOf(difference: Difference, facts: Facts): Cause {
  const sides = facts.documents && { ...facts, documents: facts.documents }
  const found =
    sides &&
    (causeInDocuments(difference, sides) ?? causeOfStaff(difference, sides) ?? causeInSettings(difference, sides))
  return (
    causeOfAll(facts) ??
    found ??
    toCause(
      "behind",
      "One side has not heard of a change on the other.",
      "Sync it. If it still differs, correct its documents in ERPNext.",
    )
  )
}
