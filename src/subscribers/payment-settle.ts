import type { SubscriberConfig } from "@medusajs/framework"
import { MedusaError } from "@medusajs/framework/utils"
import { alertMerchant } from "../mail/alert-merchant"
import { SETTLE_PAYMENT } from "../payments/tasks"
import { explainToMerchant } from "../providers/stripe/errors"
import { handleTasks, queueOf } from "../queue/queue"
import { settlePayment } from "../workflows/payments/settle-payment"

export const config: SubscriberConfig = { event: SETTLE_PAYMENT }

/** With the queue's pauses, these are about seven minutes and one hour. */
const [FAULTS_BEFORE_ALERT, FAULTS_BEFORE_REFUND] = [3, 6]

export default handleTasks(config, {
  async handle(container, [{ key, faults = 0 }]) {
    const { checkAt } = await settlePayment(container, key, { isLastTry: faults >= FAULTS_BEFORE_REFUND }).catch(
      (error) => {
        throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, explainToMerchant(error))
      },
    )
    if (checkAt) await queueOf(container).store.postpone(SETTLE_PAYMENT, [{ key }], checkAt)
  },

  async onFault(container, [{ faults = 0 }], error) {
    if (faults < FAULTS_BEFORE_ALERT) return
    const message = `A card payment cannot be checked, and is tried again by itself. ${explainToMerchant(error)}`
    await alertMerchant(container, {
      key: `payments stalled ${new Date().toDateString()}`,
      message,
      path: "/settings/payments",
    })
  },
})
