import type { Check } from "./check"

export const PRICE_CHECKS: Check[] = []
