import type { Channel } from "../../store/read-keys"
import type { Country } from "../../store/read-regions"
import type { Tally } from "../catalogue-queries"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"

export const WAITS_FOR_REGION: Finding = { code: "waits_for_region", path: "/settings/regions" }

export async function perChannel(
  snapshot: Snapshot,
  check: (channel: Channel) => Promise<Finding[]> | Finding[],
): Promise<Finding[]> {
  if (!snapshot.channels.length) return [{ code: "waits_for_channel", path: "/settings/sales-channels" }]
  return (await Promise.all(snapshot.channels.map(check))).flat()
}

export function tallyParams({ count, title }: Tally): { count: number; product: string } {
  return { count, product: title }
}

export function nameCountries(countries: Country[]): string {
  const names = countries.map((country) => country.display_name)
  return names.length > 5 ? `${names.slice(0, 4).join(", ")} (+${names.length - 4})` : names.join(", ")
}

/** The item, if it is the only one. A repair is offered only where there is nothing to choose. */
export function sole<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined
}
