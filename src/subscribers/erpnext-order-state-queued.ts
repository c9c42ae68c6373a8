import type { SubscriberConfig } from "@medusajs/framework"
import { pullOrder } from "../erpnext/orders/state/pull-order"
import { linkOf, withOrder } from "../erpnext/orders/with-order"
import { erpnextOf } from "../erpnext/resolve"
import { onErpnextTask } from "../erpnext/subscribe"
import { queueKeys, TASKS } from "../erpnext/tasks"
import type { OrderLink } from "../modules/erpnext-order/service"
import { booksEvents } from "../modules/erpnext/settings/books"

export const config: SubscriberConfig = { event: TASKS.READ_ORDER }

/** Without their statuses, so that an order which staff re-open to invoice it is not closed again at once. */
const documentsOf = ({ state }: OrderLink): string => String(state?.documents.map(({ name, docstatus }) => [name, docstatus]))

/** Reads the order's documents, and ships it or captures its payment where they say so. */
export default onErpnextTask(
  config,
  { title: "Reading orders" },
  {
    handle: (container, [{ key }]) =>
      withOrder(container, key, async (order) => {
        const before = documentsOf(await linkOf(container, order))
        await pullOrder(container, order)
        // A document by staff can make one of the connector's due, or be what it was waiting for.
        const isChanged = before !== documentsOf(await linkOf(container, order))
        if (isChanged && booksEvents(await erpnextOf(container).getSettings())) await queueKeys(container, TASKS.SEND_ORDER, [key])
      }),
  },
)
