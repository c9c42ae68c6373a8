import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "./client"
import { amount, check, text } from "./fields"

const docField = z.object({
  fieldname: z.string(),
  fieldtype: z.string(),
  ...{ label: text, options: text, fetch_from: text, default: z.unknown().optional() },
  ...{ length: amount, permlevel: amount },
  ...{ reqd: check, hidden: check, read_only: check, unique: check, non_negative: check },
  ...{ fetch_if_empty: check, is_virtual: check, is_custom_field: check },
})

export type DocField = z.output<typeof docField>

const LAYOUT = ["Section Break", "Column Break", "Tab Break", "HTML", "Button", "Image", "Fold", "Heading"]

/** The fields that hold a value, as the site has them: with its custom fields and its changes to the standard ones. */
export async function readFields(client: ErpnextClient, doctype: string): Promise<DocField[]> {
  const [meta] = await client.describe(doctype, z.tuple([z.object({ fields: z.array(docField) })], z.unknown()))
  return meta.fields.filter(({ fieldtype }) => !LAYOUT.includes(fieldtype))
}

export const labelOf = ({ label, fieldname }: DocField): string => label ?? fieldname

/** Of a Select. */
export const optionsOf = ({ options }: DocField): string[] => (options ?? "").split("\n").filter(Boolean)
