import type { Plugin } from "../core/types"

export const books: Plugin = {}
