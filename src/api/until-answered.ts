import { finished } from "node:stream/promises"
import type { MedusaNextFunction, MedusaResponse } from "@medusajs/framework/http"

/** Hands over to Medusa's route, and ends when that has answered or the client has hung up. For holding a lock. */
export async function untilAnswered(res: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  next()
  await finished(res).catch(() => undefined)
}
