import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { distinct } from "../helpers/lists"
import type { PickupPlace } from "../helpers/order-status"
import type { PlacedOrder } from "./read-placed-order"

type Option = {
  id: string
  name: string
  service_zone?: { fulfillment_set?: { type: string; location?: PickupPlace | null } | null } | null
}

const SET = "service_zone.fulfillment_set"
const ADDRESS = ["company", "address_1", "address_2", "city", "province", "postal_code", "country_code", "phone"]
const FIELDS = ["type", "location.name", ...ADDRESS.map((field) => `location.address.${field}`)]

/** The pickup options that the order uses, by id. One that was packed for comes first: the merchant may have moved it. */
export async function readPickupPlaces(
  container: MedusaContainer,
  order: PlacedOrder,
): Promise<Map<string, PickupPlace>> {
  const packed = order.fulfillments.filter((each) => !each.canceled_at)
  const ids = distinct([...packed, ...order.shipping_methods].map((each) => each.shipping_option_id))
  if (!ids.length) return new Map()
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "shipping_option",
    fields: ["id", "name", ...FIELDS.map((field) => `${SET}.${field}`)],
    filters: { id: ids },
  })
  return new Map(
    ids.flatMap((id) => {
      const option = (data as Option[]).find((each) => each.id === id)
      const { type, location } = option?.service_zone?.fulfillment_set ?? {}
      if (!option || type !== "pickup") return []
      return [[id, { name: location?.name ?? option.name, address: location?.address ?? null }] as const]
    }),
  )
}
