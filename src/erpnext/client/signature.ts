import { createHmac, timingSafeEqual } from "node:crypto"

export const SIGNATURE_HEADER = "x-frappe-webhook-signature"

export function isSigned(body: Buffer, signature: unknown, secret: string): boolean {
  if (typeof signature !== "string") return false
  const expected = Buffer.from(createHmac("sha256", secret).update(body).digest("base64"))
  const given = Buffer.from(signature)
  return given.length === expected.length && timingSafeEqual(given, expected)
}
