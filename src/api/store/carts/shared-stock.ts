import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { requireCurrentUnits } from "../../../erpnext/stock/sales-units"
import { type CartLine, requireSharedStock } from "../../../erpnext/stock/shared-stock"
import { cartIdOfCollection } from "./cart-of-collection"

const change = z.object({ variant_id: z.string().optional(), quantity: z.number() })

/** The cart's lines as they would be after the request. Null if it asks for nothing more. */
async function linesAfter({ scope, params, body }: MedusaRequest, cartId: string): Promise<CartLine[] | null> {
  const select = ["id", "completed_at", "items.id", "items.variant_id", "items.quantity", "items.title", "items.created_at"]
  const [cart] = await scope.resolve(Modules.CART).listCarts({ id: cartId }, { select, relations: ["items"] })
  if (!cart || cart.completed_at) return null
  const lines = (cart.items ?? []).map(({ id, title, created_at, variant_id, quantity }) => ({
    ...{ id, title, created_at },
    variant_id: variant_id ?? "",
    quantity: Number(quantity),
  }))
  const asked = change.safeParse(body).data
  const line = lines.find(({ id }) => id === params.line_id)
  if (!params.line_id) return asked?.variant_id ? [...lines, { ...asked, variant_id: asked.variant_id }] : lines
  // A shopper whose cart no longer fits must be able to lower it step by step.
  if (!line || !asked || asked.quantity <= line.quantity) return null
  return lines.map((one) => (one === line ? { ...one, quantity: asked.quantity } : one))
}

async function checkSharedStock(req: MedusaRequest, _: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  const isPayment = /^\/store\/payment-collections\//i.test(req.path)
  const cartId = isPayment ? await cartIdOfCollection(req.scope, req.params.id) : req.params.id
  const lines = cartId ? await linesAfter(req, cartId) : null
  if (lines) await requireCurrentUnits(req.scope, lines)
  if (lines) await requireSharedStock(req.scope, lines)
  next()
}

/** Not a workflow hook, because a hook takes one handler and a host project may need it. */
export const sharedStockMiddlewares: MiddlewareRoute[] = [
  "/store/carts/:id/line-items",
  "/store/carts/:id/line-items/:line_id",
  "/store/carts/:id/complete",
  "/store/payment-collections/:id/payment-sessions",
].map((matcher) => ({ methods: ["POST"], matcher, middlewares: [checkSharedStock] }))
