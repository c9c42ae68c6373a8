import { refuse, unknownMethod } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, type Values } from "../core/types"
import { mapDoc, rowsAgainst, selling } from "./selling"
import { total } from "./totals"

function customerOf(site: Site, { quotation_to, party_name }: Doc): string {
  if (quotation_to === "Customer") return String(party_name)
  const lead = { lead_name: party_name }
  return (
    site.find("Customer", lead)[0] ??
    site.insert("Customer", { ...lead, customer_name: site.get("Lead", party_name).lead_name })
  ).name
}

function makeSalesOrder({ source_name }: Values, site: Site): Values {
  const quotation = site.get("Quotation", source_name)
  if (quotation.valid_till && String(quotation.valid_till) < site.today())
    refuse("Validity period of this quotation has ended.")
  const ordered = rowsAgainst(site, "Sales Order", "prevdoc_docname", quotation.name)
  const order = mapDoc(site, quotation, "Sales Order", (row) => ({
    qty: Math.max(
      Number(row.qty) -
        total(
          ordered.filter(({ item_code }) => item_code === row.item_code),
          "qty",
        ),
      0,
    ),
    prevdoc_docname: quotation.name,
  }))
  return { ...order, customer: customerOf(site, quotation) }
}

/** The method moved after version 16.0. */
const hasMapper = (site: Site): boolean => site.isVersion16 && !site.version.startsWith("16.0.")

function makeSalesOrderAt(module: string, isThere: (site: Site) => boolean): Plugin["methods"] {
  const path = `erpnext.selling.doctype.quotation.${module}.make_sales_order`
  return { [path]: (args, site) => (isThere(site) ? makeSalesOrder(args, site) : unknownMethod(path)) }
}

export const quotations: Plugin = {
  doctypes: [
    { name: "Workflow State", nameField: "workflow_state_name", fields: blank("workflow_state_name") },
    {
      name: "Workflow",
      nameField: "workflow_name",
      fields: { ...blank("workflow_name", "document_type", "workflow_state_field"), is_active: 0 },
      afterSave({ document_type: dt, workflow_state_field: fieldname }, site, before) {
        if (!before) site.insert("Custom Field", { dt, fieldname, fieldtype: "Link", no_copy: 1, allow_on_submit: 1 })
      },
    },
    ...selling(
      "Quotation",
      "SAL-QTN",
      {
        fields: { ...blank("party_name", "valid_till", "transaction_date"), quotation_to: "Customer" },
        validate(doc, site) {
          site.get(String(doc.quotation_to), doc.party_name)
          doc.transaction_date ??= site.today()
          if (doc.valid_till && String(doc.valid_till) < String(doc.transaction_date)) {
            refuse("Valid till date cannot be before transaction date")
          }
          if (site.find("Workflow", { document_type: "Quotation", is_active: 1 }).length) doc.workflow_state ??= "Draft"
        },
        onSubmit: (doc, site) => site.set("Quotation", doc.name, { status: "Open" }),
        onCancel: (doc, site) => site.set("Quotation", doc.name, { status: "Cancelled" }),
      },
      { is_alternative: 0 },
    ),
  ],
  methods: {
    ...makeSalesOrderAt("quotation", (site) => !hasMapper(site)),
    ...makeSalesOrderAt("mapper", hasMapper),
  },
}
