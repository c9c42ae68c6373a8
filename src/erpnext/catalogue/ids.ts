import { randomInt } from "node:crypto"
import { ulid } from "ulid"

const RANGE = 2 ** 32

/** An id like Medusa's own. Those ask the system for each character, which took a sixth of an import. */
export function newId(prefix: string): string {
  return `${prefix}_${ulid(undefined, () => randomInt(RANGE) / RANGE)}`
}

// These follow from the variant's id, so that what a crash left unlinked can be found.
export const priceSetIdOf = (variantId: string): string => variantId.replace(/^(variant_)?/, "pset_")
export const basePriceIdOf = (variantId: string): string => variantId.replace(/^(variant_)?/, "price_")
