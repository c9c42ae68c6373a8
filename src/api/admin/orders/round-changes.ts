import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { Modules, OrderChangeStatus } from "@medusajs/framework/utils"
import { roundAmountsDue, roundRefund } from "../../../carts/rounding/round-amounts-due"
import { roundOrderChange } from "../../../carts/rounding/round-order-change"
import { amendAnswer } from "../../amend-answer"

/** The routes that confirm a change to an order, and what their `:id` is. */
const CONFIRMATIONS = {
  "/admin/order-edits/:id/confirm": "order_id",
  "/admin/draft-orders/:id/edit/confirm": "order_id",
  "/admin/returns/:id/request": "return_id",
  "/admin/returns/:id/receive/confirm": "return_id",
  "/admin/exchanges/:id/request": "exchange_id",
  "/admin/claims/:id/request": "claim_id",
}

const confirmations = Object.entries(CONFIRMATIONS).map(([matcher, key]): MiddlewareRoute => {
  async function round(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): Promise<void> {
    const filters = { [key]: req.params.id, status: [OrderChangeStatus.PENDING, OrderChangeStatus.REQUESTED] }
    const [change] = await req.scope.resolve(Modules.ORDER).listOrderChanges(filters)
    if (!change) return next()
    const undo = await roundOrderChange(req.scope, change)
    amendAnswer(req, res, async (answer) => {
      await (res.statusCode >= 400 ? undo() : roundAmountsDue(req.scope, change.order_id))
      return answer
    })
    next()
  }
  return { matcher, methods: ["POST"], middlewares: [round] }
})

/** The dashboard's refund form shows a rounded amount and sends the exact one. */
async function wholeRefund(
  req: MedusaRequest<{ amount?: number }>,
  _: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const body = req.validatedBody
  if (body?.amount) body.amount = await roundRefund(req.scope, req.params.id, body.amount)
  next()
}

export const roundChangeMiddlewares: MiddlewareRoute[] = [
  ...confirmations,
  { matcher: "/admin/payments/:id/refund", methods: ["POST"], middlewares: [wholeRefund] },
]
