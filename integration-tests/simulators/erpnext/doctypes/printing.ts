import type { Plugin } from "../core/types"

export const printing: Plugin = {}
