import type { Abilities } from "../read/abilities"
import type { Listing } from "../read/documents"

/** Listings by their names, by their Items' codes, or a page of them. */
export type Selection = { names: string[] } | { codes: string[] } | { after: string | null; limit: number }

/** Says which Items are for sale, and how they are presented. The rest of a sync is the same for every source. */
export type Source = {
  doctype: "Website Item" | "Item"
  /** When this changes, everything is read again. */
  choice: unknown
  count(): Promise<number>
  /** Those that stand for a product, by name. A variant's belongs to its template's product. */
  read(selection: Selection, abilities: Abilities): Promise<Listing[]>
  /** The same, at less cost. */
  readNames(selection: Selection): Promise<string[]>
  readOfVariants(codes: string[], abilities: Abilities): Promise<Listing[]>
}
