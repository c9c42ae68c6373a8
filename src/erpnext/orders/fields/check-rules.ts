import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { type FieldRule, type FittedDoctype, RULES_OF } from "../../../modules/erpnext/settings/field-rules"
import type { ErpnextClient } from "../../client/client"
import { ifDenied } from "../../client/error"
import { type DocField, labelOf } from "../../client/meta"
import { whyClosed } from "./open-fields"
import { resolveValue } from "./resolve-value"
import { fitValue, isEmpty, isMetadata, kindOf, maxLengthOf, sourcesFor } from "./values"

/** Every order has these. */
const CERTAIN = ["order_number", "order_id", "order_date"]

async function problemWith(client: ErpnextClient, field: DocField, rule: FieldRule): Promise<string | null> {
  const { from, value } = rule
  if (from && !sourcesFor(field).includes(from)) return "That value of the order does not fit it. Choose another."
  if (isMetadata(rule) && !rule.key) return "Enter the metadata's key."
  if (isEmpty(value)) {
    if (!from) return "Enter its value, or remove it."
    const isCertain = CERTAIN.includes(from) && ["text", "lines", "date"].includes(kindOf(field) ?? "")
    return field.reqd && !isCertain ? "ERPNext requires it, so enter a value for an order that has none." : null
  }
  // ERPNext takes each purchase order number once for a customer.
  if (field.unique || (field.fieldname === "po_no" && !from))
    return "ERPNext refuses the same value twice. Use one of the order's, such as its number."
  if ([...String(value)].length > maxLengthOf(field)) return `It holds at most ${maxLengthOf(field)} characters.`
  const { needs } = await resolveValue(client, field, value).catch(ifDenied(fitValue(field, value)))
  return needs ? `It needs ${needs}.` : null
}

export type RuleProblem = { label: string; problem: string }

/** What is wrong with the merchant's values for a doctype, given its fields of today. */
export async function checkRules(
  { client, settings }: { client: ErpnextClient; settings: ErpnextSettings },
  doctype: FittedDoctype,
  fields: DocField[],
): Promise<RuleProblem[]> {
  const problems: RuleProblem[] = []
  for (const [name, rule] of Object.entries(settings[RULES_OF[doctype]])) {
    const field = fields.find(({ fieldname }) => fieldname === name)
    const problem = field
      ? (whyClosed(doctype, field) ?? (await problemWith(client, field, rule)))
      : "ERPNext has no such field. Remove it."
    if (problem) problems.push({ label: `“${field ? labelOf(field) : name}” on ${doctype}`, problem })
  }
  return problems
}
