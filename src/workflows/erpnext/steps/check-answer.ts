import { MedusaError } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { isErpnextError } from "../../../erpnext/client/error"
import { statusOf } from "../../../erpnext/quotes/present"
import { readQuotation } from "../../../erpnext/quotes/read-quotation"
import { refreshQuote, syncQuoteLater } from "../../../erpnext/quotes/sync-quote"
import { openConnector, quotesOf } from "../../../erpnext/resolve"
import type { StoredQuote } from "../../../modules/quote/service"
import type { QuoteStatus } from "../../../modules/quote/types"

export type AnswerInput = { id: string; customer_id: string; revision: number }

const REFUSALS: Record<Exclude<QuoteStatus, "ready">, string> = {
  requested: "This quote is being prepared. You will get a mail when it is ready.",
  expired: "This quote has expired. Request a new one from your cart.",
  accepted: "You have already accepted this quote.",
  declined: "You have already declined this quote.",
  withdrawn: "This quote is no longer on offer. Request a new one from your cart.",
}

function assertOpen(quote: StoredQuote, revision: number): void {
  const status = statusOf(quote)
  if (status !== "ready") throw new MedusaError(MedusaError.Types.NOT_ALLOWED, REFUSALS[status])
  if (quote.revision !== revision) {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "This quote has changed. Review it again before you answer.")
  }
}

/** With `confirm` ERPNext is asked too, because the news of a change may still be on its way. */
export const checkAnswerStep = createStep(
  "check-answer",
  async (input: AnswerInput & { confirm: boolean }, { container }) => {
    const stored = await quotesOf(container).retrieveOwnQuote(input.id, input.customer_id)
    assertOpen(stored, input.revision)
    if (!input.confirm) return new StepResponse(stored)

    // That task mails a revision that is found here.
    await syncQuoteLater(container, stored.id)
    const connector = await openConnector(container)
    const refresh = async (): Promise<StoredQuote> =>
      refreshQuote(connector, stored.id, await readQuotation(connector.client, stored.id))
    const quote = await refresh().catch((error: unknown) => {
      if (!isErpnextError(error)) throw error
      throw new MedusaError(
        MedusaError.Types.NOT_ALLOWED,
        "We cannot confirm this quote right now. Try again in a few minutes.",
      )
    })
    assertOpen(quote, input.revision)
    return new StepResponse(quote)
  },
)
