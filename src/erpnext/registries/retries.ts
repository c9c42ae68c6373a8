import type { MedusaContainer } from "@medusajs/framework/types"
import type { Failure } from "../../modules/erpnext/service"
import { syncNamed } from "../catalogue/sync-named"
import { retryWrite } from "../catalogue/write-back/send-writes"
import { retryHints } from "../inbox/announce-hints"
import { pollHints } from "../inbox/poll-hints"
import { refreshOrder, syncOrder } from "../orders/sync-order"
import { syncQuote } from "../quotes/sync-quote"

/** Does the record's work again. That work clears the failure or records it anew; an error thrown here is recorded. */
export type Retry = (container: MedusaContainer, failure: Failure) => Promise<unknown>

/** By a failure's kind. A kind that is not here gets no Retry button, and can only be dismissed. */
export const RETRIES: Record<string, Retry> = {
  hint: (container, failure) => retryHints(container, failure.key),
  poll: pollHints,
  item: (container, failure) => syncNamed(container, [failure.key], "all"),
  write_back: retryWrite,
  order: (container, failure) => syncOrder(container, failure.key),
  order_state: (container, failure) => refreshOrder(container, failure.key),
  quote: (container, failure) => syncQuote(container, failure.key),
  quote_mail: (container, failure) => syncQuote(container, failure.key),
}
