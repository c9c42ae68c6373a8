import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { StoredQuote } from "../../modules/quote/service"
import { sendMailWorkflow } from "../../workflows/accounts/send-mail"
import { formatMoney } from "../orders/plan/money"
import { quotesOf } from "../orders/resolve"
import { statusOf } from "./present"

const longDate = new Intl.DateTimeFormat("en", { dateStyle: "long", timeZone: "UTC" })

/** Tells the customer of an offer, once for each revision. False if there is no address to send it to. */
export async function mailOffer(container: MedusaContainer, quote: StoredQuote): Promise<boolean> {
  const { id, display_id, offer, revision } = quote
  if (!offer || statusOf(quote) !== "ready" || quote.mailed_revision >= revision) return true
  const [customer] = await container.resolve(Modules.CUSTOMER).listCustomers({ id: quote.customer_id })
  if (!customer?.email) return false

  const url = await quotesOf(container).getQuoteUrl(quote)
  const letter = {
    subject: revision > 1 ? `Quote #${display_id} has been updated` : `Quote #${display_id} is ready`,
    paragraphs: [
      `Your quote comes to ${formatMoney(offer.total, offer.currency_code)}. You can accept or decline it in your account.`,
      ...(offer.valid_till ? [`It is valid until ${longDate.format(new Date(offer.valid_till))}.`] : []),
    ],
    action: { label: "Review the quote", url },
  }
  await sendMailWorkflow(container).run({ input: { to: customer.email, template: "quote-ready", letter } })
  await quotesOf(container).updateErpnextQuotes({ id, mailed_revision: revision })
  return true
}
