import { createHash } from "node:crypto"
import { FrappeError, refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, type Values } from "../core/types"

const hashOf = (bytes: Buffer): string => createHash("md5").update(bytes).digest("hex")
export const isLocal = (address: unknown): boolean => /^(\/private)?\/files\//.test(String(address))

/** Equal content is stored once. A new file never overwrites another, even the one that it was read from. */
function store(doc: Doc, site: Site): void {
  const given = doc.content && Buffer.from(String(doc.content), doc.decode ? "base64" : "utf8")
  const bytes = (given as Buffer | null) ?? site.files.get(String(doc.file_url))
  if (!bytes) throw new FrappeError(500, "FileNotFoundError", `No such file or directory: '${doc.file_url}'`)
  const content_hash = hashOf(bytes)
  Object.assign(doc, {
    content: null,
    content_hash,
    is_private: Number(doc.is_private || /^\/private/.test(String(doc.file_url))),
  })
  const [twin] = site.find("File", { content_hash, is_private: doc.is_private })
  if (twin) return void (doc.file_url ||= twin.file_url)
  const path = `${doc.is_private ? "/private" : ""}/files/${doc.file_name ?? String(doc.file_url).split("/").at(-1)}`
  doc.file_url = site.files.has(path) ? path.replace(/(\.\w+)?$/, `${content_hash.slice(-6)}$1`) : path
  site.files.set(String(doc.file_url), bytes)
}

/** What every save does for an Attach field. A file that is not there is passed over. */
export function attach(site: Site, doc: Doc, attached_to_field: string): void {
  const file_url = String(doc[attached_to_field])
  const owner = { attached_to_doctype: doc.doctype, attached_to_name: doc.name, attached_to_field }
  if (!isLocal(file_url) || !site.files.has(file_url) || site.find("File", { file_url, ...owner }).length) return
  const [loose] = site.find("File", { file_url, attached_to_name: null })
  if (loose) site.set("File", loose.name, owner)
  else site.insert("File", { file_url, ...owner })
}

/** Puts a public picture on the site with a File for it, as an upload does. */
export function upload(site: Site, file_url: string, bytes: Buffer): void {
  site.files.set(file_url, bytes)
  if (site.find("File", { file_url }).length) return
  const name = hashOf(Buffer.from(file_url))
  const stamps = { creation: site.timestamp(), modified: site.timestamp() }
  site.put("File", name, { ...site.meta("File").fields, ...stamps, name, file_url, content_hash: hashOf(bytes) })
}

/** Understands a file of plain values, whose first line has the field names. */
function runImport({ data_import }: Values, site: Site): boolean {
  const { reference_doctype, import_file } = site.get("Data Import", data_import)
  const [fields, ...lines] = String(site.files.get(String(import_file)))
    .trim()
    .split("\n")
    .map((line) => line.split(","))
  site.isImporting = true
  try {
    for (const line of lines)
      site.insert(String(reference_doctype), Object.fromEntries(fields.map((field, index) => [field, line[index]])))
  } finally {
    site.isImporting = false
  }
  site.set("Data Import", data_import, { status: "Success" })
  return true
}

export const files: Plugin = {
  doctypes: [
    {
      name: "File",
      fields: {
        ...blank("file_name", "file_url", "content", "content_hash"),
        ...blank("attached_to_doctype", "attached_to_name", "attached_to_field"),
        ...{ is_private: 0, decode: 0 },
      },
      validate(doc, site, before) {
        if (!doc.content && !doc.file_url)
          refuse("Fields `file_name` or `file_url` must be set for File", "MandatoryError")
        if (!before && (doc.content || isLocal(doc.file_url))) store(doc, site)
      },
      onTrash(doc, site) {
        if (site.find("File", { content_hash: doc.content_hash }).length === 1) site.files.delete(String(doc.file_url))
      },
    },
    { name: "Data Import", fields: { ...blank("reference_doctype", "import_type", "import_file"), status: "Pending" } },
    { name: "Version", fields: blank("ref_doctype", "docname", "data") },
  ],
  methods: { "frappe.core.doctype.data_import.data_import.form_start_import": runImport },
}
