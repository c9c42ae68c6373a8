import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listPickups, requirePickupStock } from "../../../delivery/pickups"
import { withPickupLock } from "../../../delivery/with-pickup-lock"
import { amendAnswer } from "../../amend-answer"
import { untilAnswered } from "../../until-answered"

type Next = MedusaNextFunction
type Choice = { option_id: string }

export function hideEmptyPickups(req: MedusaRequest, res: MedusaResponse, next: Next): void {
  amendAnswer<{ shipping_options?: { id: string }[] }>(req, res, async (body) => {
    const options = body.shipping_options
    if (!options || req.filterableFields.is_return) return body
    const pickups = await listPickups(
      req.scope,
      String(req.filterableFields.cart_id),
      options.map(({ id }) => id),
    )
    const empty = pickups.filter(({ missing }) => missing.length).map((each) => each.shipping_option_id)
    return { ...body, shipping_options: options.filter(({ id }) => !empty.includes(id)) }
  })
  next()
}

export async function checkChoice(req: MedusaRequest<Choice | Choice[]>, _: MedusaResponse, next: Next): Promise<void> {
  const ids = [req.validatedBody].flat().map(({ option_id }) => option_id)
  await requirePickupStock(req.scope, req.params.id, ids)
  next()
}

export async function checkBeforePayment(
  req: MedusaRequest<{ cart_id: string }>,
  _: MedusaResponse,
  next: Next,
): Promise<void> {
  await requirePickupStock(req.scope, req.validatedBody.cart_id)
  next()
}

export function checkCompletion(req: MedusaRequest, res: MedusaResponse, next: Next): Promise<void> {
  return withPickupLock(req.scope, req.params.id, async (reserve) => {
    await requirePickupStock(req.scope, req.params.id)
    // If the shopper hangs up, the order's event reserves instead.
    amendAnswer(req, res, (body) => reserve().then(() => body))
    await untilAnswered(res, next)
  })
}
