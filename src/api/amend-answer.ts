import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

/** Lets a middleware work after one of Medusa's routes, before its answer or error is sent. If that fails, it is sent as it was. */
export function amendAnswer<Body>(req: MedusaRequest, res: MedusaResponse, amend: (body: Body) => Promise<Body>): void {
  const send = res.json.bind(res)
  res.json = (body) => {
    void amend(body as Body)
      .catch((error: Error) => {
        req.scope
          .resolve(ContainerRegistrationKeys.LOGGER)
          .error(`Could not finish ${req.method} ${req.route?.path}`, error)
        return body
      })
      .then(send)
      .catch(() => res.status(500).end())
    return res
  }
}
