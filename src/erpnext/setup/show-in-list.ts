import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../client/client"
import { ifDenied } from "../client/error"
import { check } from "../client/fields"
import type { CustomField } from "./custom-fields"

/** Gives a field that an earlier set-up made its search box above the doctype's list. */
export async function showInList(client: ErpnextClient, { dt, fieldname }: CustomField): Promise<void> {
  const name = `${dt}-${fieldname}`
  const stored = await client.get("Custom Field", name, z.object({ in_standard_filter: check })).catch(ifDenied(null))
  if (!stored || stored.in_standard_filter) return
  await client.update("Custom Field", name, { in_standard_filter: 1 }, z.unknown(), { repeatable: true })
}
