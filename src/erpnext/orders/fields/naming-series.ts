import { z } from "@medusajs/framework/zod"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { SERIES, type Series } from "../../../modules/erpnext/settings/sales"
import type { ErpnextClient } from "../../client/client"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import { type DocField, optionsOf } from "../../client/meta"

export const DOCTYPE_OF: Record<Series, string> = {
  customer: "Customer",
  sales_order: "Sales Order",
  sales_invoice: "Sales Invoice",
  credit_note: "Sales Invoice",
  delivery_note: "Delivery Note",
  delivery_return: "Delivery Note",
}

/** Undefined leaves it to ERPNext. A return without a series of its own gets that of its doctype. */
export function seriesFor({ naming_series }: ErpnextSettings, doctype: string, isReturn: boolean): string | undefined {
  const [usual, ofReturns] = SERIES.filter((series) => DOCTYPE_OF[series] === doctype).map((one) => naming_series[one])
  return (isReturn ? ofReturns : undefined) ?? usual
}

/** None for Customers on a site that names them in another way. */
export async function listSeries(client: ErpnextClient, doctype: string, fields: DocField[]): Promise<string[]> {
  if (doctype === "Customer") {
    const SETTINGS = "Selling Settings"
    const selling = await client.get(SETTINGS, SETTINGS, z.object({ cust_master_name: text })).catch(ifDenied(null))
    if (selling?.cust_master_name === "Customer Name") return []
  }
  return fields.filter(({ fieldname }) => fieldname === "naming_series").flatMap(optionsOf)
}
