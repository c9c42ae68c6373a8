import { getAsUser } from "../core/api"
import type { Plugin } from "../core/types"

/** One page with these lines. */
function toPdf(lines: string[]): Buffer {
  const text = lines.map((line) => `(${line.replace(/[^ -~]/g, "?").replace(/[()\\]/g, "\\$&")}) '`).join("\n")
  const content = `BT /F1 12 Tf 18 TL 60 800 Td\n${text}\nET`
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
  ]
  let [body, table] = ["%PDF-1.4\n", "xref\n0 6\n0000000000 65535 f \n"]
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, "0")} 00000 n \n`
    body += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  return Buffer.from(`${body}${table}trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`)
}

export const printing: Plugin = {
  doctypes: [{ name: "Print Format", fields: { doc_type: null, disabled: 0, raw_printing: 0 } }],
  methods: {
    "frappe.utils.print_format.download_pdf"({ doctype, name }, site) {
      const doc = getAsUser(site, String(doctype), name)
      const rows = (doc.items as (typeof doc)[]).map((row) => `${row.qty} x ${row.item_code}: ${row.amount}`)
      return toPdf([`${doctype} ${name} (simulated)`, ...rows, `Total: ${doc.currency} ${doc.grand_total}`])
    },
  },
  install(site) {
    for (const name of ["Point of Sale", "Sales Auditing Voucher", "Sales Invoice Print", "Sales Invoice Return"])
      site.insert("Print Format", { name, doc_type: "Sales Invoice" })
  },
}
