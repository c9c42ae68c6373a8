import type { InferTypeOf } from "@medusajs/framework/types"
import { MedusaService } from "@medusajs/framework/utils"
import { type ResolvedOptions, resolveOptions, type SuiteOptions } from "../merchant-suite/options"
import { OnboardingState, STATE_ID } from "./models/onboarding-state"
import { SampleRecord } from "./models/sample-record"

export type State = InferTypeOf<typeof OnboardingState>

export default class OnboardingModuleService extends MedusaService({ OnboardingState, SampleRecord }) {
  protected readonly options_: ResolvedOptions

  constructor(container: Record<string, unknown>, options?: SuiteOptions) {
    super(container, options)
    this.options_ = resolveOptions(options)
  }

  async getUrls(): Promise<{ backend_url: string; storefront_url: string }> {
    return { backend_url: this.options_.backendUrl, storefront_url: this.options_.storefrontUrl }
  }

  /** The one row, made on first use. Its fixed id lets only one of two simultaneous inserts win. */
  async getState(): Promise<State> {
    const [state] = await this.listOnboardingStates({ id: STATE_ID })
    if (state) return state
    try {
      return await this.createOnboardingStates({ id: STATE_ID })
    } catch (error) {
      const [winner] = await this.listOnboardingStates({ id: STATE_ID })
      if (!winner) throw error
      return winner
    }
  }
}
