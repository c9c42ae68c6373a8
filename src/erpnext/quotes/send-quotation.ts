import { Modules } from "@medusajs/framework/utils"
import type { StoredQuote } from "../../modules/quote/service"
import { requireSoundTree } from "../catalogue/repairs/group-tree"
import { withoutTags } from "../client/plain-text"
import { placeLines } from "../orders/items"
import { ensureMasters } from "../orders/masters"
import { insertOnce } from "../orders/once"
import { lineTitle } from "../orders/plan/lines"
import { roundMoney } from "../orders/plan/money"
import { toItemRows, toTaxRows } from "../orders/plan/to-item-rows"
import { toBuyer } from "../parties/buyer"
import { ensureDetails } from "../parties/ensure-details"
import { ensureParty } from "../parties/ensure-party"
import type { Sync } from "../resolve"
import { readUnits } from "../stock/sales-units"
import { quotationsOf } from "./read-quotation"

/** A draft Quotation at the cart's prices, for the customer's Customer or else a Lead. */
export async function sendQuotation(sync: Sync, quote: StoredQuote): Promise<void> {
  const { request, currency_code } = quote
  await requireSoundTree(sync.container)
  const unitOf = await readUnits(
    sync.container,
    request.lines.map((line) => line.variant_id),
  )
  const asked = request.lines.map((line) => ({
    ...line,
    item_code: line.sku,
    title: lineTitle(line),
    unit: unitOf(line.variant_id, quote.created_at),
  }))
  // A Quotation reserves nothing. Its rows are divided among the warehouses when it is ordered.
  const lines = (await placeLines(sync, asked)).map(([{ item }], index) => ({ ...asked[index], item }))
  const rates = lines.map(({ tax_rate }) => tax_rate)
  const { header, templates, taxAccount } = await ensureMasters(sync, "Medusa Quotes", rates)
  const [account = null] = await sync.container.resolve(Modules.CUSTOMER).listCustomers({ id: quote.customer_id })
  const buyer = toBuyer(
    quote.email,
    account ?? { id: quote.customer_id },
    request.billing_address ?? request.shipping_address,
  )
  const party = await ensureParty(sync, buyer, "Lead")
  const rows = lines.map((line) => {
    const rate = roundMoney(line.unit_price, currency_code)
    return { line, qty: line.quantity, rate, price_list_rate: rate }
  })
  const doc = await sync.customize("Quotation", {
    ...header,
    ...(await ensureDetails(sync, party, buyer, request)),
    quotation_to: party.doctype,
    party_name: party.name,
    currency: currency_code.toUpperCase(),
    medusa_customer_note: request.note ? withoutTags(request.note) : undefined,
    items: toItemRows(rows, templates),
    taxes: toTaxRows(templates, taxAccount, request.is_tax_inclusive),
  })
  await insertOnce(sync.client, quotationsOf(quote.id), doc)
}
