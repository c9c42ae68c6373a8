import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { HttpTypes } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { checkReturn, returnLockKey, returnRequest } from "../../../orders/check-return"
import { locationOfReturnOption } from "../../../orders/return-option"
import { untilAnswered } from "../../until-answered"

/** Leaves `POST /store/returns` what a shopper may decide. `receive_now`, a price and a location are dropped. */
export async function onlyAsk(
  req: MedusaRequest<HttpTypes.StoreCreateReturn>,
  res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const { order_id, return_shipping, items, note } = req.validatedBody
  const { option_id } = return_shipping
  const { data: request, error } = returnRequest.safeParse({ items, note })
  if (error) throw new MedusaError(MedusaError.Types.INVALID_DATA, `Invalid request: ${z.prettifyError(error)}`)

  const ask = async (): Promise<void> => {
    req.validatedBody = {
      order_id,
      items: await checkReturn(req.scope, order_id, request),
      return_shipping: { option_id },
      location_id: await locationOfReturnOption(req.scope, order_id, option_id),
    }
    // Held until Medusa has answered, or two requests at once would both find the same units free.
    await untilAnswered(res, next)
  }
  await req.scope.resolve(Modules.LOCKING).execute(returnLockKey(order_id), ask, { timeout: 30 })
}
