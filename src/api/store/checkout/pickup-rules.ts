import { finished } from "node:stream/promises"
import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { pickupLocations } from "../../../delivery/pickup-locations"
import { chosenOptions, listPickups, requirePickupStock } from "../../../delivery/pickups"
import { reserveAtPickup } from "../../../delivery/reserve-at-pickup"
import { messageOf } from "../../../helpers/message-of"

type Next = MedusaNextFunction
type Choice = { option_id: string }

export function hideEmptyPickups(req: MedusaRequest, res: MedusaResponse, next: Next): void {
  const send = res.json.bind(res)
  res.json = (answer) => {
    const body = answer as { shipping_options?: { id: string }[] }
    res.json = send
    const options = body.shipping_options
    if (!options || req.filterableFields.is_return) return send(body)
    const ids = options.map(({ id }) => id)
    listPickups(req.scope, String(req.filterableFields.cart_id), ids).then((pickups) => {
      const empty = pickups.filter(({ missing }) => missing.length).map((each) => each.shipping_option_id)
      send({ ...body, shipping_options: options.filter(({ id }) => !empty.includes(id)) })
    }, next)
    return res
  }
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
    next()
    // The shopper has their answer by now, so a fault can only be logged. The order's event tries once more.
    await finished(res)
      .then(() => reserveOrderOf(req))
      .catch((error: unknown) =>
        req.scope.resolve(ContainerRegistrationKeys.LOGGER).warn(`A pickup was not reserved yet: ${messageOf(error)}`),
      )
  }
  await req.scope.resolve(Modules.LOCKING).execute(keys, complete, { timeout: 45, expire: 60 })
}
