import { list } from "../../store/list"
import type { Channel } from "../../store/read-keys"
import { locationsOf } from "../../store/shipping-rules"
import { tally } from "../catalogue-queries"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"
import { nameCountries, perChannel, sole, tallyParams, WAITS_FOR_REGION } from "./shared"
import { reach } from "./shipping-reach"

type Profile = { id: string; name: string }

async function withoutProfile(
  { container, product_id }: Snapshot,
  channel: Channel,
  shipped: Profile[],
): Promise<Finding[]> {
  const found = await tally(container, "without_profile", { product_id, channel_id: channel.id })
  if (!found) return []
  const profile = sole(shipped)
  return [
    {
      code: "without_profile",
      about: [channel.id],
      params: { ...tallyParams(found), profile: profile?.name ?? "" },
      path: `/products/${found.id}/shipping-profile`,
      repair: profile && { type: "assign_profile", channel_id: channel.id, profile_id: profile.id, product_id },
    },
  ]
}

async function checkChannel(snapshot: Snapshot, channel: Channel, profiles: Profile[]): Promise<Finding[]> {
  const { container, product_id, markets } = snapshot
  const locations = locationsOf(snapshot.locations, channel.id)
  // A country with no option at all is the shipping check's to report.
  const served = markets
    .flatMap((region) =>
      region.countries.map((country) => ({ region, country, options: reach(locations, region, country.iso_2).usable })),
    )
    .filter(({ options }) => options.length)
  if (!served.length) return [{ code: "waits_for_shipping", path: "/settings/locations" }]

  const missedBy = (profile: Profile): typeof served =>
    served.filter(({ options }) => !options.some((option) => option.shipping_profile_id === profile.id))
  const findings = await withoutProfile(
    snapshot,
    channel,
    profiles.filter((profile) => missedBy(profile).length < served.length),
  )
  for (const profile of profiles.filter((it) => missedBy(it).length)) {
    const found = await tally(container, "with_profile", { product_id, channel_id: channel.id, profile_id: profile.id })
    if (!found) continue
    for (const [region, missed] of Map.groupBy(missedBy(profile), (it) => it.region)) {
      findings.push({
        code: "profile_without_option",
        about: [channel.id, region.id, profile.id],
        region_id: region.id,
        params: {
          ...tallyParams(found),
          profile: profile.name,
          countries: nameCountries(missed.map((it) => it.country)),
        },
        path: `/settings/locations/${locations[0].id}`,
      })
    }
  }
  return findings
}

export async function checkShippingProfiles(snapshot: Snapshot): Promise<Finding[]> {
  if (!snapshot.markets.length) return [WAITS_FOR_REGION]
  const profiles = await list<Profile>(snapshot.container, "shipping_profile", { fields: ["id", "name"] })
  return perChannel(snapshot, (channel) => checkChannel(snapshot, channel, profiles))
}
