import type { SubscriberConfig } from "@medusajs/framework"
import { isTemporary } from "../erpnext/client/error"
import { clearFailures, QUOTE, recordFailure } from "../erpnext/failures"
import { withLock } from "../erpnext/locks"
import { nextStep } from "../erpnext/orders/problems"
import { aboutQuote, reloadQuote } from "../erpnext/quotes/sync-quote"
import { quotesOf } from "../erpnext/resolve"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"
import { syncQuoteWithErpnextWorkflow } from "../workflows/erpnext/sync-quote"

export const config: SubscriberConfig = { event: TASKS.QUOTE }

/** Brings the quote and its Quotation up to date with each other. */
export default onErpnextTask(
  config,
  { title: "Sending quotes" },
  {
    handle: (container, [{ key: id }]) =>
      withLock(container, `quote:${id}`, async () => {
        if (!(await quotesOf(container).findQuote(id))) return
        const { errors } = await syncQuoteWithErpnextWorkflow(container).run({ input: { id }, throwOnError: false })
        if (!errors.length) return clearFailures(container, QUOTE, id)
        const [{ error }] = errors
        const failure = { kind: QUOTE, error, advice: nextStep(error), retry: isTemporary(error) }
        await recordFailure(container, { ...aboutQuote(await reloadQuote(container, id)), ...failure })
      }),
  },
)
