import type { Plugin } from "../core/types"

export const pricingRules: Plugin = {}
