import { randomInt } from "node:crypto"
import { ulid } from "ulid"

const RANGE = 2 ** 32

/** An id like Medusa's own. Those ask the system for each character, which took a sixth of an import. */
export function newId(prefix: string): string {
  return `${prefix}_${ulid(undefined, () => randomInt(RANGE) / RANGE)}`
}

/** A price set is made and linked in two writes. Its name finds it again if a crash comes between them. */
export function priceSetIdOf(variantId: string): string {
  return `pset_${variantId.replace(/^variant_/, "")}`
}
