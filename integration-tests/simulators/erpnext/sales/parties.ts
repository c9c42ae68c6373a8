import { FrappeError, refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, fold, type Plugin, rowsOf } from "../core/types"

const ALL_GROUPS = "All Customer Groups"
const PHONE = /^[0-9 +_\-,.*#()]{1,20}$/

function freeName(site: Site, doctype: string, base: string, joint: string): string {
  let name = base
  for (let count = 1; site.table(doctype).get(name); count++) name = `${base}${joint}${count}`
  return name
}

export function isLinkedTo(doc: Doc, doctype: string, name: unknown): boolean {
  return rowsOf(doc, "links").some((link) => link.link_doctype === doctype && fold(link.link_name) === fold(name))
}

function addContact(site: Site, link_doctype: string, party: Doc, first_name: unknown): Doc | undefined {
  if (!party.email_id) return
  const links = [{ link_doctype, link_name: party.name }]
  return site.insert("Contact", { first_name, email_ids: [{ email_id: party.email_id, is_primary: 1 }], links })
}

function takeOverLead(site: Site, customer: Doc): void {
  for (const doctype of ["Address", "Contact"]) {
    for (const doc of site.find(doctype).filter((each) => isLinkedTo(each, "Lead", customer.lead_name))) {
      if (isLinkedTo(doc, "Customer", customer.name)) continue
      site.update(doctype, doc.name, {
        links: [...rowsOf(doc, "links"), { link_doctype: "Customer", link_name: customer.name }],
      })
    }
  }
}

export const parties: Plugin = {
  doctypes: [
    {
      name: "Customer",
      fields: {
        ...blank("customer_name", "email_id", "mobile_no", "lead_name", "customer_group", "customer_primary_contact"),
        ...blank("payment_terms", "tax_id", "loyalty_program", "image"),
        customer_type: "Company",
      },
      tables: { credit_limits: "Customer Credit Limit" },
      required: ["customer_name"],
      links: { lead_name: "Lead", customer_group: "Customer Group", payment_terms: "Payment Terms Template" },
      autoname: (doc, site) => freeName(site, "Customer", String(doc.customer_name), " - "),
      validate(doc, site) {
        doc.customer_group ??= site.get("Selling Settings", "Selling Settings").customer_group
        if (site.isVersion16 && site.get("Customer Group", doc.customer_group ?? ALL_GROUPS).is_group)
          refuse("Cannot select a Group type Customer Group. Please select a non-group Customer Group.")
        doc.loyalty_program ??= site.find("Loyalty Program", { auto_opt_in: 1 })[0]?.name ?? null
        if (!site.table("Customer Group").get(doc.name)) return
        throw new FrappeError(
          409,
          "NameError",
          "A Customer Group exists with same name please change the Customer name",
        )
      },
      afterSave(doc, site) {
        if (doc.lead_name) return takeOverLead(site, doc)
        const contact = !doc.customer_primary_contact && addContact(site, "Customer", doc, doc.customer_name)
        if (contact) site.set("Customer", doc.name, { customer_primary_contact: contact.name })
      },
    },
    {
      name: "Customer Group",
      nameField: "customer_group_name",
      fields: { customer_group_name: null, is_group: 0 },
      tables: { credit_limits: "Customer Credit Limit" },
    },
    {
      name: "Customer Credit Limit",
      isChild: true,
      fields: { company: null, credit_limit: 0, bypass_credit_limit_check: 0 },
    },
    { name: "Payment Terms Template", nameField: "template_name", fields: blank("template_name") },
    {
      name: "Lead",
      fields: blank("first_name", "last_name", "lead_name", "company_name", "email_id", "mobile_no"),
      autoname: (_, site) => site.nextName(`CRM-LEAD-${site.now().year}-`),
      validate(doc, site) {
        doc.lead_name = [doc.first_name, doc.last_name].filter(Boolean).join(" ")
        if (!doc.email_id || !site.find("Lead", { email_id: doc.email_id }).some(({ name }) => name !== doc.name))
          return
        throw new FrappeError(409, "DuplicateEntryError", "Email Address must be unique")
      },
      afterSave(doc, site, before) {
        if (!before) addContact(site, "Lead", doc, doc.lead_name)
      },
    },
    {
      name: "Contact",
      fields: blank("first_name", "last_name", "email_id", "mobile_no"),
      tables: { email_ids: "Contact Email", phone_nos: "Contact Phone", links: "Dynamic Link" },
      validate(doc) {
        doc.email_id = rowsOf(doc, "email_ids").find((row) => row.is_primary)?.email_id ?? null
      },
    },
    {
      name: "Address",
      fields: {
        ...blank("address_title", "address_type", "address_line1", "address_line2", "city", "state", "pincode"),
        ...{ country: null, phone: null, disabled: 0 },
      },
      tables: { links: "Dynamic Link" },
      links: { country: "Country" },
      required: ["address_line1", "city", "country"],
      autoname: (doc, site) => freeName(site, "Address", `${doc.address_title}-${doc.address_type}`, "-"),
      validate(doc, site) {
        if (site.isVersion16 && doc.phone && !PHONE.test(String(doc.phone)))
          refuse(`${doc.phone} is not a valid Phone Number`, "InvalidPhoneNumberError")
        if (!doc.address_title) refuse("Address Title is mandatory.")
      },
    },
    { name: "Contact Email", isChild: true, fields: { email_id: null, is_primary: 0 } },
    { name: "Contact Phone", isChild: true, fields: { phone: null, is_primary_phone: 0 } },
    { name: "Dynamic Link", isChild: true, fields: blank("link_doctype", "link_name") },
  ],
  install(site) {
    for (const customer_group_name of [ALL_GROUPS, "Commercial", "Government", "Individual", "Non Profit"])
      site.insert("Customer Group", { customer_group_name, is_group: customer_group_name === ALL_GROUPS })
  },
}
