import { BOOK_KINDS } from "./books"
import { CATALOGUE_KINDS } from "./catalogue"
import { type Kind, kind } from "./kind"
import { PRICE_KINDS } from "./prices"
import { SALES_KINDS } from "./sales"

/** The merchant sees them by severity, and within it in this order. */
export const FINDING_KINDS = {
  ...CATALOGUE_KINDS,
  ...SALES_KINDS,
  ...BOOK_KINDS,
  ...PRICE_KINDS,
  unchecked: kind(
    "info",
    "What could not be checked",
    "There may be more that the shop does not follow. Correct what each entry names, then check again.",
  ),
} satisfies Record<string, Kind>

export type FindingKind = keyof typeof FINDING_KINDS

export const isFindingKind = (name: string): name is FindingKind => Object.hasOwn(FINDING_KINDS, name)
