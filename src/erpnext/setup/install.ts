import { z } from "@medusajs/framework/zod"
import { distinct } from "../../helpers/lists"
import type { Installed } from "../admin-api"
import { unlessEcho } from "../catalogue/write-back/echo"
import type { ErpnextClient } from "../client/client"
import { explain, isErpnextError } from "../client/error"
import { named } from "../client/fields"
import { hasWebshop } from "../client/webshop"
import { CUSTOM_FIELDS, type CustomField } from "./custom-fields"
import { showInList } from "./show-in-list"
import { type DocEvent, WATCHED_DOCTYPES, type WatchedDoctype } from "./watched-doctypes"

async function attempt(name: string, install: () => Promise<Installed["status"]>): Promise<Installed> {
  try {
    return { name, status: await install() }
  } catch (error) {
    if (!isErpnextError(error) || error.transient) throw error
    const message =
      error.status === 403 ? "The API user needs the System Manager role while set-up runs." : explain(error)
    return { name, status: "failed", message }
  }
}

/** A list tells whether a field is there, even to a user who may not read Custom Field. */
async function hasField(client: ErpnextClient, doctype: string, field: string): Promise<boolean> {
  try {
    // A table of rows can be listed only in its parent's name.
    const [, parent] = /^(Quotation|Sales Order|Delivery Note|Sales Invoice) Item$/.exec(doctype) ?? []
    return Boolean(await client.list(doctype, named, { fields: ["name", field], parent, limit: 1 }))
  } catch (error) {
    if (isErpnextError(error, "DataError")) return false
    if (!isErpnextError(error, "PermissionError")) throw error
    return (await client.get("Custom Field", `${doctype}-${field}`, named)) !== null
  }
}

/**
 * Frappe can cache a doctype just before a new field is saved, and then denies the field until the cache is cleared.
 * Inserting the field again is refused, but renews that cache.
 */
async function ensureField(client: ErpnextClient, field: CustomField): Promise<"present" | "created"> {
  const isThere = (): Promise<boolean> => hasField(client, field.dt, field.fieldname)
  if (await isThere()) {
    if (field.in_standard_filter) await showInList(client, field)
    return "present"
  }
  try {
    await client.insert("Custom Field", field, named)
    return "created"
  } catch (error) {
    if (isErpnextError(error) && !error.transient && (await isThere())) return "present"
    throw error
  }
}

async function doctypesOf(client: ErpnextClient): Promise<(doctype: string) => boolean> {
  const withWebshop = await hasWebshop(client)
  return (doctype) => withWebshop || doctype !== "Website Item"
}

export async function installFields(client: ErpnextClient, only = (_: CustomField): boolean => true): Promise<Installed[]> {
  const siteHas = await doctypesOf(client)
  const fields = CUSTOM_FIELDS.filter((field) => siteHas(field.dt) && only(field))
  const results: Installed[] = []
  for (const field of fields)
    results.push(await attempt(`${field.dt}: ${field.fieldname}`, () => ensureField(client, field)))
  for (const [index, field] of fields.entries())
    if (results[index].status === "created") await ensureField(client, field)
  return results
}

function toWebhook(
  { doctype, itemField }: WatchedDoctype,
  event: DocEvent,
  url: string,
  secret: string,
): Record<string, unknown> {
  // Without `tojson`, a quote in a name would break the body and lose the delivery.
  const values = distinct(["name", itemField]).map((field) => `"${field}": {{ doc.${field} | tojson }}`)
  return {
    ...{ webhook_doctype: doctype, webhook_docevent: event, condition: unlessEcho(doctype, event), enabled: 1 },
    ...{
      request_url: url,
      request_method: "POST",
      request_structure: "JSON",
      enable_security: 1,
      webhook_secret: secret,
    },
    webhook_json: `{"doctype": "${doctype}", "event": "${event}", ${values.join(", ")}}`,
    webhook_headers: [{ key: "Content-Type", value: "application/json" }],
  }
}

/** A webhook that is there is saved again, because its secret cannot be read back. */
export async function installWebhooks(client: ErpnextClient, url: string, secret: string, only = (_name: string): boolean => true): Promise<Installed[]> {
  const siteHas = await doctypesOf(client)
  const results: Installed[] = []
  for (const watched of WATCHED_DOCTYPES.filter(({ doctype }) => siteHas(doctype))) {
    for (const event of watched.webhooks) {
      const name = `Medusa ${watched.doctype} ${event}`
      if (!only(name)) continue
      const webhook = toWebhook(watched, event, url, secret)
      const install = async (): Promise<Installed["status"]> => {
        const [found] = await client.list("Webhook", named, { filters: [["name", "=", name]] })
        await (found
          ? client.update("Webhook", name, webhook, z.unknown(), { repeatable: true })
          : client.insert("Webhook", { ...webhook, name }, named))
        return found ? "present" : "created"
      }
      results.push(await attempt(name, install))
    }
  }
  return results
}
