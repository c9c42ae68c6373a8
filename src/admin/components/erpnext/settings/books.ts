import type { Views } from "./view"

export const BOOK_VIEWS: Views = {}
