import { FrappeError, refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"
import { COMPANY } from "./stock"

/** ERPNext checks this at every save of a document that posts, a draft's too. */
export function refuseClosedPeriod(site: Site, doctype: string, date: unknown): void {
  const period = site
    .find("Accounting Period", {})
    .filter(({ start_date, end_date }) => String(start_date) <= String(date) && String(date) <= String(end_date))
    .find((each) => rowsOf(each, "closed_documents").some((row) => row.closed && row.document_type === doctype))
  if (!period) return
  const message = `You cannot create a ${doctype} within the closed Accounting Period <strong>${period.name}</strong>`
  refuse(message, "ClosedAccountingPeriod")
}

/** The desk fills the table. Over REST, ERPNext 15.71 fails while it tries to. */
function requireDocuments(doc: Doc): void {
  if (!rowsOf(doc, "closed_documents").length)
    throw new FrappeError(500, "AttributeError", "'dict' object has no attribute 'document_type'")
}

const single = (name: string, fields: object) => ({ name, fields: { ...fields }, autoname: () => name })

/** What decides on which days a site takes postings. */
export const periods: Plugin = {
  doctypes: [
    {
      name: "Accounting Period",
      fields: { ...blank("period_name", "start_date", "end_date"), company: COMPANY },
      tables: { closed_documents: "Closed Document" },
      autoname: (doc) => `${doc.period_name} - ET`,
      validate: requireDocuments,
    },
    { name: "Closed Document", isChild: true, fields: { document_type: null, closed: 0 } },
    {
      name: "Fiscal Year",
      nameField: "year",
      fields: { ...blank("year", "year_start_date", "year_end_date"), disabled: 0 },
    },
    { name: "Period Closing Voucher", submittable: true, fields: { period_end_date: null, company: COMPANY } },
    single("Accounts Settings", { acc_frozen_upto: null }),
    single("Stock Settings", { stock_frozen_upto: null, stock_frozen_upto_days: 0, allow_negative_stock: 0 }),
  ],
  methods: {
    "erpnext.setup.utils.get_exchange_rate": ({ from_currency, to_currency, transaction_date }, site) =>
      site
        .find("Currency Exchange", { from_currency, to_currency })
        .findLast(({ date }) => String(date) <= String(transaction_date))?.exchange_rate ?? 0,
  },
  install(site) {
    for (const doctype of ["Accounts Settings", "Stock Settings"]) site.insert(doctype, {})
    for (const year of [-1, 0, 1].map((ahead) => site.now().year + ahead))
      site.insert("Fiscal Year", {
        year: String(year),
        year_start_date: `${year}-01-01`,
        year_end_date: `${year}-12-31`,
      })
  },
}
