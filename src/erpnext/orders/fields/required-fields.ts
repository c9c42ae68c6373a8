import { z } from "@medusajs/framework/zod"
import type { FittedDoctype } from "../../../modules/erpnext/settings/field-rules"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import type { DocField } from "../../client/meta"
import type { Connector } from "../../resolve"
import { readDimensions } from "../dimensions"
import { isAlwaysFilled } from "./open-fields"
import { isEmpty } from "./values"

const SETTINGS = "Selling Settings"
const partyDefaults = z.object({ customer_group: text, territory: text })

/** The mandatory fields that stay empty unless the merchant gives them a value. */
export async function unfilledFields(
  connector: Connector,
  doctype: FittedDoctype,
  fields: DocField[],
): Promise<DocField[]> {
  const required = fields.filter(
    (field) =>
      field.reqd &&
      isEmpty(field.default) &&
      !field.fetch_from &&
      field.fieldtype !== "Check" &&
      !isAlwaysFilled(doctype, field),
  )
  if (!required.length) return []
  const { client, settings } = connector
  const usual = await client.get(SETTINGS, SETTINGS, partyDefaults).catch(ifDenied(null))
  const given: Record<string, unknown> = {
    ...(doctype === "Sales Order" && { ...(await readDimensions(connector)), cost_center: settings.cost_center }),
    // A Sales Order takes these two from its Customer.
    customer_group: settings.customer_group ?? usual?.customer_group,
    territory:
      settings.territory ?? usual?.territory ?? (doctype === "Sales Order" && settings.customer_fields.territory),
  }
  return required.filter(({ fieldname }) => !given[fieldname])
}
