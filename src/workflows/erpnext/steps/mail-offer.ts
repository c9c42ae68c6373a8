import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createStep } from "@medusajs/framework/workflows-sdk"
import { clearFailures, QUOTE_MAIL, recordFailure } from "../../../erpnext/failures"
import { formatMoney } from "../../../erpnext/orders/plan/money"
import { statusOf } from "../../../erpnext/quotes/present"
import { aboutQuote } from "../../../erpnext/quotes/sync-quote"
import { quotesOf } from "../../../erpnext/resolve"
import { sendMail } from "../../../mail/send-mail"
import type { StoredQuote } from "../../../modules/quote/service"

const longDate = new Intl.DateTimeFormat("en", { dateStyle: "long", timeZone: "UTC" })

/** Once for each revision. False if there is no address to send it to. */
async function mailOffer(container: MedusaContainer, quote: StoredQuote): Promise<boolean> {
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
  await sendMail(container, { to: customer.email, template: "quote-ready", letter })
  await quotesOf(container).updateErpnextQuotes({ id, mailed_revision: revision })
  return true
}

/** A mail that is not sent is listed by itself, and does not hold the quote up. */
export const mailOfferStep = createStep("mail-offer", async (quote: StoredQuote, { container }) => {
  const failure = { ...aboutQuote(quote), kind: QUOTE_MAIL, severity: "warning" as const }
  try {
    const error = "The quote is ready, but the customer has no email address."
    if (await mailOffer(container, quote)) await clearFailures(container, QUOTE_MAIL, quote.id)
    else await recordFailure(container, { ...failure, error, advice: "Tell them another way. It is in their account." })
  } catch (error) {
    const advice = "The quote is in the customer's account, but the mail was not sent. Check the mail settings."
    await recordFailure(container, { ...failure, error, advice, retry: true })
  }
})
