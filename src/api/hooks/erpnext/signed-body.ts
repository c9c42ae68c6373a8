import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { raw } from "express"
import { isSigned, SIGNATURE_HEADER } from "../../../erpnext/client/signature"
import { erpnextOf } from "../../../erpnext/resolve"
import { refuseDeepBody } from "../../shallow-bodies"

// Frappe sends no Content-Type unless its webhook names one.
const readBytes = raw({ type: () => true, limit: "1mb" })

async function parseSigned(req: MedusaRequest, unreadable: unknown): Promise<unknown> {
  if (unreadable) throw new MedusaError(MedusaError.Types.INVALID_DATA, "The body must be JSON of at most 1 MB.")
  const bytes = Buffer.isBuffer(req.body) ? req.body : Buffer.alloc(0)
  const erpnext = erpnextOf(req.scope)
  const secret = (await erpnext.isConfigured()) && (await erpnext.getConnection()).webhookSecret
  if (!secret || !isSigned(bytes, req.headers[SIGNATURE_HEADER], secret)) {
    throw new MedusaError(
      MedusaError.Types.UNAUTHORIZED,
      "X-Frappe-Webhook-Signature is missing or was not made with this shop's ERPNEXT_WEBHOOK_SECRET.",
    )
  }
  try {
    return JSON.parse(bytes.toString())
  } catch {
    throw new MedusaError(MedusaError.Types.INVALID_DATA, "The body is not JSON. Set the webhook's structure to JSON.")
  }
}

function readSignedBody(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  readBytes(req, res, (unreadable?: unknown) => {
    parseSigned(req, unreadable).then((body) => {
      req.body = body
      next()
    }, next)
  })
}

/** A POST route that only ERPNext may call. Further middlewares find the parsed JSON in `req.body`. */
export function signedByErpnext(
  matcher: string,
  ...middlewares: Required<MiddlewareRoute>["middlewares"]
): MiddlewareRoute {
  return {
    methods: ["POST"],
    matcher,
    bodyParser: false,
    middlewares: [readSignedBody, refuseDeepBody, ...middlewares],
  }
}
