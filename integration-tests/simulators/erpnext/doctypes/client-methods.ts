import { getAsUser, insertAsUser, updateAsUser } from "../core/api"
import { FrappeError } from "../core/errors"
import { listDocs, parsed, selectDocs } from "../core/list"
import { API_USER } from "../core/site"
import type { Plugin, Values } from "../core/types"

export const clientMethods: Plugin = {
  methods: {
    "frappe.auth.get_logged_user": () => API_USER,
    "frappe.client.get_time_zone": (_, site) => ({ time_zone: site.timeZone }),
    "frappe.utils.change_log.get_versions": (_, { version }) => ({ frappe: { version }, erpnext: { version } }),
    "frappe.client.get_list": (args, site) => listDocs(site, String(args.doctype), args),
    "frappe.client.get": ({ doctype, name }, site) => getAsUser(site, String(doctype), name ?? doctype),
    "frappe.client.get_count": ({ doctype, filters }, site) => {
      const meta = site.doctypes.get(String(doctype))
      if (!meta) throw new FrappeError(500, "ProgrammingError", `Table 'tab${doctype}' doesn't exist`)
      return selectDocs(site, meta, { filters, order_by: "name asc" }).length
    },
    "frappe.client.get_value": ({ doctype, fieldname, filters }, site) => {
      const fields = String(fieldname).startsWith("[") || Array.isArray(fieldname) ? fieldname : [fieldname]
      return listDocs(site, String(doctype), { fields, filters, limit: 1 })[0] ?? {}
    },
    "frappe.client.has_permission": ({ doctype, perm_type = "read" }, site) => ({
      has_permission: !site.denied.has(`${site.meta(String(doctype)).name}:${perm_type}`),
    }),
    "frappe.client.insert": ({ doc }, site) => {
      const values = parsed(doc) as Values
      return insertAsUser(site, String(values.doctype), values)
    },
    "frappe.client.set_value": ({ doctype, name, fieldname, value }, site) => {
      const changes = typeof fieldname === "string" ? { [fieldname]: value } : (fieldname as Values)
      return updateAsUser(site, String(doctype), name, changes)
    },
    "frappe.client.cancel": ({ doctype, name }, site) => updateAsUser(site, String(doctype), name, { docstatus: 2 }),
    "frappe.client.rename_doc": ({ doctype, old_name, new_name }, site) => {
      site.rename(String(doctype), old_name, String(new_name))
      return new_name
    },
    // It keeps whatever a failed save had already written.
    "frappe.client.bulk_update": ({ docs }, site) => ({
      failed_docs: (JSON.parse(docs as string) as Values[]).flatMap((doc) => {
        try {
          updateAsUser(site, String(doc.doctype), doc.docname, doc)
          return []
        } catch (error) {
          const { exception } = (error as FrappeError).body
          return [{ doc, exc: `Traceback (most recent call last):\n${exception}\n` }]
        }
      }),
    }),
  },
}
