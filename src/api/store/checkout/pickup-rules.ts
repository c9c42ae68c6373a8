import { finished } from "node:stream/promises"
import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { pickupLocations } from "../../../delivery/pickup-locations"
import { chosenOptions, listPickups, requirePickupStock } from "../../../delivery/pickups"
import { reserveAtPickup } from "../../../delivery/reserve-at-pickup"
import { amendAnswer } from "../../amend-answer"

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

async function reserveOrderOf({ scope, params }: MedusaRequest): Promise<void> {
  const query = scope.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({ entity: "order_cart", fields: ["order_id"], filters: { cart_id: params.id } })
  if (data.length) await reserveAtPickup(scope, data[0].order_id)
}

/** One order at a time for each location, from counting its stock to reserving it, or two would count on one unit. */
export async function checkCompletion(req: MedusaRequest, res: MedusaResponse, next: Next): Promise<void> {
  const locations = await pickupLocations(req.scope, await chosenOptions(req.scope, req.params.id))
  const keys = [...new Set([...locations.values()].map(({ id }) => `pickup:${id}`))].sort()
  if (keys.length === 0) return next()
  const complete = async (): Promise<void> => {
    await requirePickupStock(req.scope, req.params.id)
    amendAnswer(req, res, (body) => reserveOrderOf(req).then(() => body))
    next()
    // If the shopper hangs up, the order's event reserves instead.
    await finished(res).catch(() => undefined)
  }
  await req.scope.resolve(Modules.LOCKING).execute(keys, complete, { timeout: 45, expire: 60 })
}
