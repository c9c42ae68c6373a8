import { z } from "@medusajs/framework/zod"

export const firstAdminSettings = z
  .object({
    ADMIN_EMAIL: z.email("must be an email address, such as admin@example.com").default("admin@example.com"),
    ADMIN_PASSWORD: z.string().optional(),
  })
  .transform((env) => ({ email: env.ADMIN_EMAIL, password: env.ADMIN_PASSWORD }))
