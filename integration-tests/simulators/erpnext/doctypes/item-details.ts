import type { Plugin } from "../core/types"

export const itemDetails: Plugin = {}
