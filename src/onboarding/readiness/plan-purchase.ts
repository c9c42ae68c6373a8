import type { MedusaContainer } from "@medusajs/framework/types"
import type { Channel, Key } from "../store/read-keys"
import type { Region } from "../store/read-regions"
import { locationsOf } from "../store/shipping-rules"
import { findProblems } from "./check-readiness"
import { reach } from "./checks/shipping-reach"
import { describe } from "./describe"
import { takeSnapshot } from "./snapshot"
import type { Finding, Problem } from "./types"

export type PurchasePlan = { key?: Key; channel?: Channel; region?: Region; country_code?: string; problems: Problem[] }

/** The region where a product is nearest to being bought in the storefront, and what is still in the way there. */
export async function planPurchase(container: MedusaContainer, product_id: string): Promise<PurchasePlan> {
  const snapshot = await takeSnapshot(container, product_id)
  const findings = await findProblems(snapshot)
  const inTheWay = (region?: Region): Finding[] =>
    findings.filter(
      ({ region_id }) => region_id === undefined || (region ? region_id === region.id : region_id !== null),
    )

  const region = snapshot.markets.toSorted((a, b) => inTheWay(a).length - inTheWay(b).length).at(0)
  const channel = snapshot.channels.at(0)
  const locations = channel ? locationsOf(snapshot.locations, channel.id) : []
  const country =
    region?.countries.find(({ iso_2 }) => reach(locations, region, iso_2).usable.length) ?? region?.countries[0]
  return {
    key: snapshot.keys.at(0),
    channel,
    region,
    country_code: country?.iso_2,
    problems: inTheWay(region).map(describe),
  }
}
