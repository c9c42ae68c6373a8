import type { MedusaContainer } from "@medusajs/framework/types"
import { sweepOrderMail } from "../order-mail/sweep"
import { settledUntil } from "../orders/changed-orders"

export default async function orderMailSweep(container: MedusaContainer): Promise<void> {
  await sweepOrderMail(container, settledUntil())
}

export const config = { name: "order-mail-sweep", schedule: "* * * * *" }
