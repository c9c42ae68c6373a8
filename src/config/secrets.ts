import { z } from "@medusajs/framework/zod"

const secret = z.string().min(32, "must be at least 32 characters long. Generate one with: openssl rand -hex 32")

export const secretSettings = z
  .object({
    JWT_SECRET: secret.optional(),
    COOKIE_SECRET: secret.optional(),
    AUTH_MFA_ENCRYPTION_KEY: secret.optional(),
  })
  .transform((env) => ({ jwt: env.JWT_SECRET, cookie: env.COOKIE_SECRET, mfa: env.AUTH_MFA_ENCRYPTION_KEY }))
