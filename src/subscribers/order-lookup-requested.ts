import type { SubscriberConfig } from "@medusajs/framework"
import { orderPath } from "../helpers/order-status"
import { mailLinks } from "../mail/links"
import { queueMail } from "../mail/queue-mail"
import { findOrder, type LookupRequest, ORDER_LOOKUP_REQUESTED } from "../orders/find-order"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: ORDER_LOOKUP_REQUESTED }

export default handleTasks<LookupRequest>(config, {
  async handle(container, [{ data }]) {
    const order = data && (await findOrder(container, data))
    if (!order) return
    const letter = {
      subject: `Your link to order #${order.custom_display_id ?? order.display_id}`,
      paragraphs: ["Open your order to see its payment and its parcels, or to ask for a return."],
      action: { label: "View your order", url: mailLinks(container).storefrontUrl + orderPath(order.id) },
      note: "Anyone who has this link can see the order. If you did not ask for it, you can ignore this mail.",
    }
    await queueMail(container, { to: order.email, template: "order-lookup", letter })
  },
})
