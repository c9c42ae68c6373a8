import type { ConfigModule } from "@medusajs/framework/types"

type ModuleWithProviders<Options> = { options?: { providers?: { id: string; options?: Options }[] } }

/** Reads a provider's options back from medusa-config.ts, so that they are given in one place only. */
export function findProviderOptions<Options>(config: ConfigModule, module: string, id: string): Options | undefined {
  const declaration = config.modules?.[module] as ModuleWithProviders<Options> | undefined
  return declaration?.options?.providers?.find((provider) => provider.id === id)?.options
}
