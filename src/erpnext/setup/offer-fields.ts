import { MedusaError } from "@medusajs/framework/utils"
import { distinct } from "../../helpers/lists"
import { SERIES } from "../../modules/erpnext/settings/sales"
import type { AdminField, AdminFields, Choice, FittedDoctype } from "../admin-api"
import { searchLinks } from "../client/links"
import { type DocField, labelOf, optionsOf, readFields } from "../client/meta"
import { DOCTYPE_OF, listSeries } from "../orders/fields/naming-series"
import { whyClosed } from "../orders/fields/open-fields"
import { unfilledFields } from "../orders/fields/required-fields"
import { kindOf, sourcesFor } from "../orders/fields/values"
import type { Connector } from "../resolve"

async function openFields(connector: Connector, doctype: FittedDoctype, fields: DocField[]): Promise<AdminField[]> {
  const unfilled = await unfilledFields(connector, doctype, fields)
  return fields
    .filter((field) => !whyClosed(doctype, field))
    .map((field) => ({
      ...{ name: field.fieldname, label: labelOf(field), kind: kindOf(field)!, sources: sourcesFor(field) },
      options: kindOf(field) === "select" ? optionsOf(field) : [],
      required: unfilled.includes(field),
    }))
    .sort((one, other) => one.label.localeCompare(other.label))
}

/** The fields that the merchant can give a value, and the naming series that they can choose. */
export async function offerFields(connector: Connector): Promise<AdminFields> {
  const { client } = connector
  const read = distinct(Object.values(DOCTYPE_OF)).map(async (doctype) => [doctype, await readFields(client, doctype)])
  const all: Record<string, DocField[]> = Object.fromEntries(await Promise.all(read))
  const series = SERIES.map(async (one) => [one, await listSeries(client, DOCTYPE_OF[one], all[DOCTYPE_OF[one]])])
  return {
    series: Object.fromEntries(await Promise.all(series)),
    fields: {
      Customer: await openFields(connector, "Customer", all.Customer),
      "Sales Order": await openFields(connector, "Sales Order", all["Sales Order"]),
    },
  }
}

/** It goes by a field, so that nobody can list any other doctype with the API user's rights. */
export async function offerLinks(
  { client }: Connector,
  { doctype, field: name, q }: { doctype: FittedDoctype; field: string; q: string },
): Promise<Choice[]> {
  const field = (await readFields(client, doctype)).find(({ fieldname }) => fieldname === name)
  if (field?.options && kindOf(field) === "link" && !whyClosed(doctype, field))
    return searchLinks(client, field.options, q)
  throw new MedusaError(
    MedusaError.Types.NOT_FOUND,
    `${doctype} has no link field "${name}" that can be given a value.`,
  )
}
