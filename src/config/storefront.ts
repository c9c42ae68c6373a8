import { resolve } from "node:path"
import { z } from "@medusajs/framework/zod"

export const storefrontSettings = z
  .object({
    PUBLISHABLE_KEY: z.string().startsWith("pk_", "must be a publishable API key, which starts with pk_").optional(),
    DESIGN_FILE: z.string().optional(),
  })
  .transform((env) => ({
    publishableKey: env.PUBLISHABLE_KEY,
    designFile: env.DESIGN_FILE && resolve(env.DESIGN_FILE),
  }))
