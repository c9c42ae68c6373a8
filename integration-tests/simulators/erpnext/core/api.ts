import { FrappeError, unknownMethod } from "./errors"
import { listDocs } from "./list"
import type { Site } from "./site"
import type { Doc, Values } from "./types"

export type Reply = { status: number; body: unknown; headers?: Record<string, string> }

/** A whole document comes without its empty fields. */
export function present(doc: Values): Values {
  const entries = Object.entries(doc).filter(([field, value]) => value !== null && field !== "secret")
  return Object.fromEntries(entries.map(([field, value]) => [field, Array.isArray(value) ? value.map(present) : value]))
}

export function getAsUser(site: Site, doctype: string, name: unknown): Values {
  const doc = site.get(doctype, name)
  site.assertAllowed(doctype, "read")
  return present(doc)
}

export function insertAsUser(site: Site, doctype: string, values: Values): Values {
  site.assertAllowed(doctype, "create")
  if (values.docstatus === 1) site.assertAllowed(doctype, "submit")
  return present(site.insert(doctype, values))
}

export function updateAsUser(site: Site, doctype: string, name: unknown, changes: Values): Doc {
  site.assertAllowed(doctype, ["write", "submit", "cancel"][Number(changes.docstatus ?? 0)])
  return present(site.update(doctype, name, changes)) as Doc
}

function serveResource(site: Site, method: string, [doctype, ...rest]: string[], args: Values): Reply {
  const name = rest.join("/")
  if (method === "GET" && !name) return { status: 200, body: { data: listDocs(site, doctype, args) } }
  if (!site.doctypes.has(doctype)) throw new FrappeError(500, "ImportError", `No module named '${doctype}'`)
  if (method === "DELETE") {
    site.assertAllowed(doctype, "delete")
    site.remove(doctype, name)
    return { status: 202, body: { data: "ok" } }
  }
  if (method === "POST") return { status: 200, body: { data: insertAsUser(site, doctype, args) } }
  const data = method === "PUT" ? updateAsUser(site, doctype, name, args) : getAsUser(site, doctype, name)
  return { status: 200, body: { data } }
}

export function serveApi(site: Site, method: string, path: string, args: Values): Reply {
  const [, , kind, ...parts] = path.split("/").map(decodeURIComponent)
  site.language = String(args._lang ?? "en")
  if (kind === "resource") return serveResource(site, method, parts, args)
  if (kind !== "method") throw new FrappeError(404, "DoesNotExistError")
  const run = site.methods.get(parts[0]) ?? unknownMethod(parts[0])
  const message = site.transaction(() => run(args, site)) ?? undefined
  if (Buffer.isBuffer(message)) return { status: 200, body: message, headers: { "Content-Type": "application/pdf" } }
  return { status: 200, body: { [parts[0] === "frappe.desk.form.load.getdoctype" ? "docs" : "message"]: message } }
}
