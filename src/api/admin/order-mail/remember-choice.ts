import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { type Choice, type Occasion, saveChoice } from "../../../mail/occasions"

type Params = MedusaRequest["params"]

/** Stores the choice before Medusa acts: its event can be lost, and the route that confirms a return drops it. */
export function rememberChoice(matcher: string, occasionOf: (params: Params) => Occasion): MiddlewareRoute {
  const remember = async (
    req: MedusaRequest<Choice>,
    _res: MedusaResponse,
    next: MedusaNextFunction,
  ): Promise<void> => {
    const occasion = occasionOf(req.params)
    const asked = req.body?.no_notification
    const choice = typeof asked === "boolean" ? { no_notification: asked } : {}
    if (/^[\w:]{1,200}$/.test(occasion)) await saveChoice(req.scope, occasion, choice)
    next()
  }
  return { matcher, methods: ["POST"], middlewares: [remember] }
}
