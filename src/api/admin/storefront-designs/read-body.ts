import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { json, raw, type RequestHandler } from "express"
import { DesignError } from "../../../design/design-error"
import { MAX_BYTES, TOO_LARGE } from "../../../design/limits"
import type { ReadDesign } from "../../../design/to-design"

export type Middleware = (req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction) => void

// Medusa's own parser answers an oversized body with "request entity too large", which names no limit.
function withSizeMessage(parser: RequestHandler): Middleware {
  return (req, res, next) =>
    parser(req, res, (error?: unknown) => {
      const isTooLarge = error instanceof Error && "type" in error && error.type === "entity.too.large"
      req.body ??= {}
      next(isTooLarge ? new MedusaError(MedusaError.Types.INVALID_DATA, TOO_LARGE) : error)
    })
}

/** Leaves room for indentation and escapes; `toDesign` measures the design itself. */
export const readJsonBody = withSizeMessage(json({ limit: 4 * MAX_BYTES }))
export const readFileBody = withSizeMessage(raw({ limit: MAX_BYTES, type: () => true }))

/** Reads a design, and turns its refusal into a 400. */
export function acceptDesign(read: () => ReadDesign): ReadDesign {
  try {
    return read()
  } catch (error) {
    throw error instanceof DesignError ? new MedusaError(MedusaError.Types.INVALID_DATA, error.message) : error
  }
}
