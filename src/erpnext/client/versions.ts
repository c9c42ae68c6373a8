import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "./client"
import { isErpnextError } from "./error"

const apps = z.record(z.string(), z.object({ version: z.string() }))

export function installedApps(client: ErpnextClient): Promise<z.output<typeof apps>> {
  return client.read("frappe.utils.change_log.get_versions", {}, apps)
}

export async function isVersion16OrLater(client: ErpnextClient): Promise<boolean> {
  return Number.parseInt((await installedApps(client)).erpnext?.version) >= 16
}

const QUOTATION = "erpnext.selling.doctype.quotation"

/** An unsaved Sales Order. The method moved during version 16, so the version number does not say where it is. */
export async function mapQuotation<Schema extends z.ZodType>(
  client: ErpnextClient,
  source_name: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const method = `${QUOTATION}.quotation.make_sales_order`
  try {
    return await client.read(method, { source_name }, schema)
  } catch (error) {
    // In every language, the refusal of an unknown method names it.
    if (!isErpnextError(error) || error.status !== 417 || !error.message.includes(method)) throw error
    return client.read(`${QUOTATION}.mapper.make_sales_order`, { source_name }, schema)
  }
}

/** An item's tax rates by account. Version 16 writes "N/A" or null for a tax that does not apply. */
export const itemTaxRates = z.record(z.string(), z.union([z.number(), z.literal(["N/A", null]).transform(() => 0)]))

const PHONE = /^[0-9 +_,.*#()-]{1,20}$/

export const isPhone = (text: string): boolean => PHONE.test(text)

/** The number as a Phone field takes it: "555-1234 ext. 4" is "555-1234 #4". Empty if it cannot be made to fit. */
export function toPhone(text: string | null | undefined): string {
  if (isPhone(text ?? "")) return text ?? ""
  const number = (text ?? "")
    .normalize("NFKC")
    .replace(/(?<=\d\s*)(ext\.?|x)\s*(?=\d)/i, " #")
    .replace(/[\s/\p{Pd}]+/gu, (gap) => (gap === "-" ? gap : " "))
    .trim()
  return [number, number.replace(/[ ().-]/g, "")].find(isPhone) ?? ""
}
