import { errorHandler } from "@medusajs/framework/http"
import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError, PUBLISHABLE_KEY_HEADER } from "@medusajs/framework/utils"
import { GET as callback } from "./cb/route"

type ErrorHandler = (error: MedusaError, req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction) => void

const medusaErrorHandler = errorHandler() as unknown as ErrorHandler

/**
 * Medusa refuses a /store request that has no key header before any middleware of ours runs, and a browser that
 * comes from Facebook has none. This serves that one path, and leaves every other error to `otherwise`.
 */
export function withFacebookCallback(otherwise: ErrorHandler = medusaErrorHandler): ErrorHandler {
  return (error, req, res, next) => {
    const isKeylessCallback =
      error?.type === MedusaError.Types.NOT_ALLOWED &&
      req.path === "/store/auth/facebook/cb" &&
      ["GET", "POST"].includes(req.method) &&
      !req.get(PUBLISHABLE_KEY_HEADER)
    if (isKeylessCallback) callback(req, res).catch((thrown) => otherwise(thrown, req, res, next))
    else otherwise(error, req, res, next)
  }
}
