import type { Kind } from "./kind"

export const BOOK_KINDS = {} satisfies Record<string, Kind>
