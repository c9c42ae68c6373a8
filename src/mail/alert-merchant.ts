import type { MedusaContainer } from "@medusajs/framework/types"
import { mailOf } from "../modules/mail"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { enqueue } from "../queue/queue"

export const ALERT_RAISED = "merchant.alert.raised"

export type Alert = {
  /** Names the problem. One that is raised again under the same key is not mailed again. */
  key: string
  /** What is wrong, and what to do. */
  message: string
  /** Where in the admin, such as `/orders/order_1`. */
  path: string
}

/** Tells the merchant by mail of a problem that needs them. */
export async function alertMerchant(container: MedusaContainer, alert: Alert): Promise<void> {
  if (configuredOptions().features.orderMail) await enqueue(container, ALERT_RAISED, [{ key: alert.key, data: alert }])
}

/** For problems that are over, so that a mail which is still being gathered leaves them out. */
export async function withdrawAlerts(container: MedusaContainer, keys: string[]): Promise<void> {
  if (configuredOptions().features.orderMail && keys.length) await mailOf(container).deleteMerchantAlerts(keys)
}
