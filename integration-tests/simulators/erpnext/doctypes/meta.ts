import type { Plugin } from "../core/types"

export const meta: Plugin = {}
