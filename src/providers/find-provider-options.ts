import type { ConfigModule } from "@medusajs/framework/types"

type Provider<Options> = { id: string; resolve: unknown; options?: Options }
type ModuleWithProviders<Options> = { options?: { providers?: Provider<Options>[] } }

export function findProvider<Options>(config: ConfigModule, module: string, id: string): Provider<Options> | undefined {
  const declaration = config.modules?.[module] as ModuleWithProviders<Options> | undefined
  return declaration?.options?.providers?.find((provider) => provider.id === id)
}

/** Reads a provider's options back from medusa-config.ts, so that they are given in one place only. */
export function findProviderOptions<Options>(config: ConfigModule, module: string, id: string): Options | undefined {
  return findProvider<Options>(config, module, id)?.options
}
