import type { SubscriberConfig } from "@medusajs/framework"
import { ORDER_MAIL_DUE, type OrderMailTask } from "../mail/occasions"
import { mailOrder } from "../order-mail/mail-order"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: ORDER_MAIL_DUE }

export default handleTasks<OrderMailTask>(config, {
  handle: async (container, [{ data }]) => data && mailOrder(container, data),
})
