import type { ConfigModule } from "@medusajs/framework/types"

type Provider<Options> = { id: string; resolve: unknown; options?: Options }
type ModuleWithProviders<Options> = { options?: { providers?: Provider<Options>[] } }

export function providersOf<Options>(config: ConfigModule, module: string): Provider<Options>[] {
  return (config.modules?.[module] as ModuleWithProviders<Options> | undefined)?.options?.providers ?? []
}

export function findProvider<Options>(config: ConfigModule, module: string, id: string): Provider<Options> | undefined {
  return providersOf<Options>(config, module).find((provider) => provider.id === id)
}

/** Reads a provider's options back from medusa-config.ts, so that they are given in one place only. */
export function findProviderOptions<Options>(config: ConfigModule, module: string, id: string): Options | undefined {
  return findProvider<Options>(config, module, id)?.options
}
