import type { Check } from "./check"

export const BOOK_CHECKS: Check[] = []
