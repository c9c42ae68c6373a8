import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"

const MAX_DEPTH = 200

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null || Buffer.isBuffer(value)) return false
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1))
}

/** JSON.parse takes any depth, but what copies or reports a body afterwards would run out of stack. */
export function refuseDeepBody(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): void {
  if (!isDeeperThan(req.body, MAX_DEPTH)) return next()
  next(
    new MedusaError(MedusaError.Types.INVALID_DATA, `The body is nested too deeply. Keep it to ${MAX_DEPTH} levels.`),
  )
}

/** For every route under these paths. One that reads its own body must use `refuseDeepBody` after that. */
export function shallowBodies(...matchers: string[]): MiddlewareRoute[] {
  return matchers.map((matcher) => ({ matcher, middlewares: [refuseDeepBody] }))
}
