import { createHmac, timingSafeEqual } from "node:crypto"
import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"

const payloadSchema = z.object({
  algorithm: z.string().regex(/^HMAC-SHA256$/i),
  issued_at: z.number(),
  user_id: z.string().regex(/^[\w-]{1,128}$/),
})

export type SignedRequest = z.output<typeof payloadSchema>

export function sameBytes(given: Buffer, expected: Buffer): boolean {
  return given.length === expected.length && timingSafeEqual(given, expected)
}

function decode(payload: string): unknown {
  try {
    return JSON.parse(Buffer.from(payload, "base64url").toString())
  } catch {
    return undefined
  }
}

export function readSignedRequest(signedRequest: string | undefined, appSecret: string): SignedRequest {
  const [signature, payload, ...rest] = signedRequest?.split(".") ?? []
  if (!signature || !payload || rest.length) {
    throw new MedusaError(MedusaError.Types.INVALID_DATA, '"signed_request" must be a signature, a dot and a payload.')
  }
  if (!sameBytes(Buffer.from(signature, "base64url"), createHmac("sha256", appSecret).update(payload).digest())) {
    throw new MedusaError(MedusaError.Types.UNAUTHORIZED, '"signed_request" was not signed with this app\'s secret.')
  }
  const result = payloadSchema.safeParse(decode(payload))
  if (result.success) return result.data
  throw new MedusaError(
    MedusaError.Types.INVALID_DATA,
    '"signed_request" must hold "algorithm" (HMAC-SHA256), "issued_at" and "user_id".',
  )
}
