import { indexBy } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "../read/context"
import type { Listing } from "../read/documents"
import { successorsOfNames } from "./successors"

const NAMES_AT_ONCE = 2000

export function listingsAfter(context: SyncContext, after: string | null, limit: number): Promise<Listing[]> {
  return context.source.read({ after, limit }, context.abilities)
}

/** The listings that these names stand for now, and the names that stand for none. */
export async function findListings(context: SyncContext, names: string[]): Promise<{ listings: Listing[]; gone: string[] }> {
  const listingOf = indexBy(await context.source.read({ names }, context.abilities), ({ name }) => name)
  const unlisted = names.filter((name) => !listingOf.has(name))
  const successors = await successorsOfNames(context, unlisted)
  for (const { listing } of successors.values()) listingOf.set(listing.name, listing)
  return { listings: [...listingOf.values()], gone: unlisted.filter((name) => !successors.has(name)) }
}

async function unlistedAmong({ source }: SyncContext, names: string[]): Promise<string[]> {
  const listed = new Set(await source.readNames({ names }))
  return names.filter((name) => !listed.has(name))
}

/** Those of the names that stand for no listing. Only an answer can say so: any fault is thrown. */
export async function missingAmong(context: SyncContext, names: string[]): Promise<string[]> {
  const unlisted = await unlistedAmong(context, names)
  const successors = await successorsOfNames(context, unlisted)
  return unlisted.filter((name) => !successors.has(name))
}

/** The names of the linked listings that the source does not have, some at a time. */
export async function* unlistedLinks(context: SyncContext): AsyncGenerator<string[]> {
  for (let after = ""; ; ) {
    const links = await erpnextOf(context.container).listErpnextItemLinks(
      { is_main: true, listing: { $gt: after } },
      { select: ["listing"], order: { listing: "ASC" }, take: NAMES_AT_ONCE },
    )
    if (!links.length) return
    const names = links.map((link) => link.listing)
    yield await unlistedAmong(context, names)
    after = names[names.length - 1]
  }
}

/** Every linked listing that ERPNext no longer has. */
export async function findMissing(context: SyncContext): Promise<string[]> {
  const missing: string[] = []
  for await (const names of unlistedLinks(context)) {
    const successors = await successorsOfNames(context, names)
    missing.push(...names.filter((name) => !successors.has(name)))
  }
  return missing
}
