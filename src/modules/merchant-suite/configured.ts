import { configManager } from "@medusajs/framework/config"
import { type ResolvedOptions, resolveOptions, type SuiteOptions } from "./options"

export const MERCHANT_SUITE_MODULE = "merchant_suite"

let last: { declared: unknown; options: ResolvedOptions } | undefined

/** For a job's schedule and the list of middlewares, which are read before there is a container to ask. */
export function configuredOptions(): ResolvedOptions {
  const declared = configManager.config?.modules?.[MERCHANT_SUITE_MODULE] as { options?: SuiteOptions } | undefined
  if (!last || last.declared !== declared) last = { declared, options: resolveOptions(declared?.options) }
  return last.options
}
