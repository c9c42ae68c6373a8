import { z } from "@medusajs/framework/zod"
import { allOrNone, httpUrl, origin } from "../helpers/option-fields"

const origins = z
  .string()
  .transform((list) => list.split(",").map((entry) => entry.trim()))
  .pipe(z.array(origin))

export const facebookSettings = z
  .object({
    FACEBOOK_CLIENT_ID: z.string().trim().optional(),
    FACEBOOK_CLIENT_SECRET: z.string().trim().optional(),
    FACEBOOK_CALLBACK_URL: httpUrl.refine((url) => !url.includes("#"), "must have no # part").optional(),
    FACEBOOK_ALLOWED_ORIGINS: origins.default([]),
    FACEBOOK_API_VERSION: z
      .string()
      .regex(/^v\d+\.\d+$/, "must look like v26.0")
      .optional(),
    FACEBOOK_GRAPH_URL: origin.optional(),
    FACEBOOK_DIALOG_URL: origin.optional(),
  })
  .superRefine(allOrNone("FACEBOOK_CLIENT_ID", "FACEBOOK_CLIENT_SECRET"))
  .transform((env) => ({
    clientId: env.FACEBOOK_CLIENT_ID,
    clientSecret: env.FACEBOOK_CLIENT_SECRET,
    callbackUrl: env.FACEBOOK_CALLBACK_URL,
    allowedOrigins: env.FACEBOOK_ALLOWED_ORIGINS,
    apiVersion: env.FACEBOOK_API_VERSION,
    graphUrl: env.FACEBOOK_GRAPH_URL,
    dialogUrl: env.FACEBOOK_DIALOG_URL,
  }))
