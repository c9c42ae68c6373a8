import type { Features } from "./features"
import { type ResolvedOptions, resolveOptions, type SuiteOptions } from "./options"

export default class MerchantSuiteModuleService {
  protected readonly options_: ResolvedOptions

  constructor(_container: unknown, options?: SuiteOptions) {
    this.options_ = resolveOptions(options)
  }

  async getFeatures(): Promise<Features> {
    return this.options_.features
  }
}
