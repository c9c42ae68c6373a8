import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import type { PickupLocation } from "../helpers/pickup"

type Option = {
  id: string
  service_zone?: { fulfillment_set?: { type: string; location?: PickupLocation | null } | null } | null
}

const ADDRESS = ["address_1", "address_2", "city", "province", "postal_code", "country_code", "phone"]
const FIELDS = ["type", "location.id", "location.name", ...ADDRESS.map((field) => `location.address.${field}`)]

/** Where each of these shipping options is collected, by its id. Options that deliver are left out. */
export async function pickupLocations(
  container: MedusaContainer,
  optionIds: (string | null | undefined)[],
): Promise<Map<string, PickupLocation>> {
  const id = optionIds.flatMap((each) => each ?? [])
  if (id.length === 0) return new Map()
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "shipping_option",
    fields: ["id", ...FIELDS.map((field) => `service_zone.fulfillment_set.${field}`)],
    filters: { id },
  })
  return new Map(
    (data as Option[]).flatMap((option) => {
      const set = option.service_zone?.fulfillment_set
      return set?.type === "pickup" && set.location ? [[option.id, set.location]] : []
    }),
  )
}
