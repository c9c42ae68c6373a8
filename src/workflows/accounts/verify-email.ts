import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { forKeys } from "../../helpers/lists"
import { readVerification } from "./email-verification"
import { sameEmail } from "./lookups"

type VerifyEmailInput = { customer_id: string; token: string }

/**
 * The link counts only in its own account. Otherwise a stranger could register the address, and its owner would hand
 * them the orders with one click.
 */
const confirmEmailStep = createStep(
  "confirm-email",
  async ({ customer_id, token }: VerifyEmailInput, { container }) => {
    const { FORBIDDEN, NOT_ALLOWED } = MedusaError.Types
    const [id, code] = token.split(".")
    const found = await readVerification(container, customer_id)
    if (!found?.verification || found.verification.id !== id)
      throw new MedusaError(FORBIDDEN, "This link is not for this account. Sign in to the one that it was mailed for.")
    if (found.verification.verified_at) return new StepResponse(found.email)

    const confirmed = await container
      .resolve(Modules.AUTH)
      .confirmAuthVerification({ code })
      .catch((error: MedusaError) => {
        if (error.type !== NOT_ALLOWED && code) throw error
      })
    if (confirmed?.id !== id)
      throw new MedusaError(NOT_ALLOWED, "This link has expired, or a newer one has replaced it. Ask for a new one.")
    return new StepResponse(found.email)
  },
)

/** Not by Medusa's transfer, which refuses an order that is cancelled or being changed, and has a mail of its own. */
const adoptGuestOrdersStep = createStep(
  "adopt-guest-orders",
  async ({ customer_id, email }: { customer_id: string; email: string }, { container }) => {
    const orders = container.resolve(Modules.ORDER)
    const guests = await container
      .resolve(Modules.CUSTOMER)
      .listCustomers({ email: sameEmail(email), has_account: false })
    const placed = await forKeys(
      guests.map(({ id }) => id),
      (ids) => orders.listOrders({ customer_id: ids }, { select: ["id", "email", "status"] }),
    )
    const ids = placed
      .filter((order) => order.status !== "draft" && order.email?.toLowerCase() === email)
      .map(({ id }) => id)
    if (ids.length) await orders.updateOrders(ids.map((id) => ({ id, customer_id })))
    return new StepResponse(ids)
  },
)

/** Opening the link again finishes what a failure left. */
export const verifyEmailWorkflow = createWorkflow("verify-email", (input: VerifyEmailInput) => {
  const email = confirmEmailStep(input)
  const order_ids = adoptGuestOrdersStep({ customer_id: input.customer_id, email })
  return new WorkflowResponse({ email, order_ids })
})
