import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "./client"
import { text } from "./fields"

// The desk's own calls for a Link field. They need only the right to select from the doctype.

const found = z.array(z.object({ value: z.coerce.string(), label: text }))

export async function searchLinks(
  client: ErpnextClient,
  doctype: string,
  txt: string,
): Promise<{ value: string; label: string }[]> {
  const rows = await client.read("frappe.desk.search.search_link", { doctype, txt, page_length: 20 }, found)
  return rows.map(({ value, label }) => ({ value, label: label && label !== value ? `${label} (${value})` : value }))
}

/** The document's name as ERPNext spells it, or null if there is none. */
export async function findLink(client: ErpnextClient, doctype: string, docname: string): Promise<string | null> {
  const reply = z.object({ name: z.union([z.string(), z.number()]).nullish() }).optional()
  const name = (await client.read("frappe.client.validate_link", { doctype, docname }, reply))?.name
  return name ? String(name) : null
}
