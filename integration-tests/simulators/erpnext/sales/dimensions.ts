import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"

const WITH_DIMENSIONS = ["Sales Order", "Sales Order Item", "Sales Taxes and Charges", "Payment Entry"]

const enabled = (site: Site): Doc[] => site.find("Accounting Dimension", { disabled: 0 })

/** Over REST, nothing fills in the company's default. */
export function requireDimensions(site: Site, entry: Doc): void {
  for (const dimension of enabled(site)) {
    if (
      entry[String(dimension.fieldname)] ||
      !rowsOf(dimension, "dimension_defaults").some((row) => row.mandatory_for_bs)
    )
      continue
    refuse(`Accounting Dimension <b>${dimension.name}</b> is required for 'Balance Sheet' account Debtors - ET.`)
  }
}

export const dimensions: Plugin = {
  doctypes: [
    { name: "Industry Type", nameField: "industry", fields: blank("industry") },
    {
      name: "Accounting Dimension",
      nameField: "document_type",
      fields: { ...blank("document_type", "fieldname"), disabled: 0 },
      tables: { dimension_defaults: "Accounting Dimension Detail" },
      validate: (doc) => void (doc.fieldname = doc.name.toLowerCase().replaceAll(" ", "_")),
      afterSave({ fieldname }, site, before) {
        for (const dt of before ? [] : WITH_DIMENSIONS)
          site.insert("Custom Field", { dt, fieldname, fieldtype: "Link" })
      },
    },
    {
      name: "Accounting Dimension Detail",
      isChild: true,
      fields: { ...blank("company", "default_dimension"), mandatory_for_bs: 0, mandatory_for_pl: 0 },
    },
  ],
  methods: {
    "erpnext.accounts.doctype.accounting_dimension.accounting_dimension.get_dimensions": (_, site) => {
      const defaults: Record<string, Record<string, unknown>> = {}
      for (const dimension of site.find("Accounting Dimension"))
        for (const { company, default_dimension } of rowsOf(dimension, "dimension_defaults"))
          (defaults[String(company)] ??= {})[String(dimension.fieldname)] = default_dimension
      return [enabled(site).map(({ name, fieldname }) => ({ label: name, fieldname, document_type: name })), defaults]
    },
  },
}
