import type { ConfigModule, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { findProviderOptions } from "../find-provider-options"

export const FACEBOOK = "facebook"
export const META_GRAPH_URL = "https://graph.facebook.com"

const required = z.string("is required").min(1, "is required")
const url = z.url({ protocol: /^https?$/, error: "must be an address that starts with http:// or https://" })
const base = url.transform((value) => value.replace(/\/+$/, ""))

const optionsSchema = z.object({
  clientId: required,
  clientSecret: required,
  callbackUrl: url,
  scope: z.array(required, "must be a list of permissions").default(["email", "public_profile"]),
  /** Where Meta reaches the hooks. */
  backendUrl: base.optional(),
  /** Where the callback's redirect mode ends. */
  frontendUrl: base.default("http://localhost:3000"),
  /** Origins, besides that of `frontendUrl`, on which a `callback_url` or a `relay_url` may lie. */
  allowedOrigins: z.array(url.transform((value) => new URL(value).origin)).default([]),
  apiVersion: z
    .string()
    .regex(/^v\d+\.\d+$/, "must look like v26.0")
    .default("v26.0"),
  graphUrl: base.default(META_GRAPH_URL),
  dialogUrl: base.default("https://www.facebook.com"),
  /** For the code exchange and the profile together. */
  timeoutMs: z.int().positive().default(8000),
})

export type FacebookOptions = z.output<typeof optionsSchema>
export type FacebookOptionsInput = Partial<z.input<typeof optionsSchema>> & { clientID?: string }

/** medusa-auth-facebook took `frontendUrl` among a plugin's options, so such a configuration still works. */
function pluginFrontendUrl(config?: ConfigModule): unknown {
  const options = config?.plugins.map((plugin) => (typeof plugin === "string" ? undefined : plugin.options))
  return options?.find((candidate) => candidate?.facebook)?.frontendUrl
}

export function parseOptions(input: FacebookOptionsInput = {}, config?: ConfigModule): FacebookOptions {
  const result = optionsSchema.safeParse({
    ...input,
    clientId: input.clientId ?? input.clientID,
    frontendUrl: input.frontendUrl ?? pluginFrontendUrl(config),
  })
  if (result.success) return result.data

  const problems = result.error.issues.map((issue) => `"${issue.path.join(".")}" ${issue.message}`)
  throw new MedusaError(MedusaError.Types.INVALID_DATA, `Facebook auth provider options: ${problems.join("; ")}.`)
}

/** The options given to the auth provider, which routes read too. None when Facebook sign-in is off. */
export function findFacebookOptions(container: MedusaContainer): FacebookOptions | undefined {
  const config = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  const input = findProviderOptions<FacebookOptionsInput>(config, Modules.AUTH, FACEBOOK)
  return input && parseOptions(input, config)
}

export function requireFacebookOptions(container: MedusaContainer): FacebookOptions {
  const options = findFacebookOptions(container)
  if (options) return options
  throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Facebook sign-in is not set up for this shop.", "off")
}
