import { z } from "@medusajs/framework/zod"
import { type FieldRule, type FittedDoctype, RULES_OF } from "../../../modules/erpnext/settings/field-rules"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import { type DocField, labelOf, readFields } from "../../client/meta"
import { shortened } from "../../client/plain-text"
import type { Connector } from "../../resolve"
import { readDimensionDefaults, withOnRows } from "../dimensions"
import { listNotice } from "../list-notice"
import { whyClosed } from "./open-fields"
import { orderValue, type ValuedOrder } from "./order-values"
import { resolveValue } from "./resolve-value"
import { fitValue, isEmpty } from "./values"

type Doc = Record<string, unknown>
type Target = { doctype: FittedDoctype; field: DocField; rule: FieldRule }

/** What a shopper typed never holds an order back: a value that does not fit is replaced, or else left out and listed. */
async function valueFor(
  connector: Connector,
  order: ValuedOrder | null,
  { doctype, field, rule }: Target,
): Promise<unknown> {
  const fixed = isEmpty(rule.value) ? undefined : fitValue(field, rule.value).value
  const given = order && (await orderValue(connector, order, rule))
  if (!order || isEmpty(given)) return fixed
  const denied = { value: undefined, needs: `an API user who may read ${field.options}` }
  const { value, needs } = await resolveValue(connector.client, field, given).catch(ifDenied(denied))
  if (needs === undefined || fixed !== undefined) return value ?? fixed
  await listNotice(connector.container, order, {
    id: `${doctype} ${field.fieldname}`,
    severity: "warning",
    error: `“${labelOf(field)}” on the ${doctype} was left empty. It needs ${needs}, and the order has ${shortened(JSON.stringify(given), 80)}.`,
    advice:
      "Fill it in ERPNext if you need it, then dismiss this. In the ERPNext settings, the field can have a value for such orders.",
  })
}

/** ERPNext refuses a customer's second order with the same number, which the linked order of an edit would have. */
async function freePurchaseOrder({ client }: Connector, { customer, po_no }: Doc): Promise<string> {
  const number = shortened(String(po_no), 130)
  const rows = await client.list("Sales Order", z.object({ po_no: text }), {
    filters: [
      ["customer", "=", customer],
      ["docstatus", "=", 1],
      ["po_no", "is", "set"],
    ],
  })
  const isTaken = (one: string): boolean =>
    rows.some((row) => row.po_no?.localeCompare(one, "en", { sensitivity: "base" }) === 0)
  let free = number
  for (let count = 2; isTaken(free); count++) free = `${number} (${count})`
  return free
}

/** The document with the merchant's values. One that staff entered on a Quotation stays. */
export async function applyRules(
  connector: Connector,
  doctype: FittedDoctype,
  doc: Doc,
  order: ValuedOrder | null,
): Promise<Doc> {
  const rules = new Map(Object.entries(connector.settings[RULES_OF[doctype]]))
  if (!rules.size) return doc
  const dimensions = doctype === "Sales Order" ? await readDimensionDefaults(connector) : {}
  const values: Doc = {}
  for (const field of await readFields(connector.client, doctype)) {
    const { fieldname } = field
    const [rule, present] = [rules.get(fieldname), doc[fieldname]]
    const isEntered = present && String(present) !== String(field.default) && present !== dimensions[fieldname]
    // The site check lists a field that has closed since its value was chosen.
    if (!rule || isEntered || whyClosed(doctype, field)) continue
    const value = await valueFor(connector, order, { doctype, field, rule })
    if (value !== undefined) values[fieldname] = value
  }
  if (values.po_no) values.po_no = await freePurchaseOrder(connector, { ...doc, ...values })
  const onRows = Object.entries(values).filter(([fieldname]) => fieldname in dimensions)
  return withOnRows({ ...doc, ...values }, Object.fromEntries(onRows))
}
