import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createShippingOptionsWorkflow, deleteShippingOptionsWorkflow } from "@medusajs/medusa/core-flows"
import { localPrice } from "../../../onboarding/local-price"
import { MANUAL_FULFILLMENT } from "../../../onboarding/providers"
import { type RateCode, SHIPPING_RATES } from "../../../onboarding/shipping-rates"
import type { ShippingOption, Zone } from "../../../onboarding/store/read-locations"
import type { Region } from "../../../onboarding/store/read-regions"
import { isOutbound, isPricedFor } from "../../../onboarding/store/shipping-rules"
import { ensureShippingProfile } from "./ensure-shipping-profile"

async function ensureOptionType(container: MedusaContainer, code: RateCode): Promise<string> {
  const fulfillment = container.resolve(Modules.FULFILLMENT)
  const { label, description } = SHIPPING_RATES[code]
  const [type] = await fulfillment.listShippingOptionTypes({ code }, { take: 1 })
  return (type ?? (await fulfillment.createShippingOptionTypes({ code, label, description }))).id
}

async function createOption(
  container: MedusaContainer,
  zone: Zone,
  currency_code: string,
  code: RateCode,
): Promise<void> {
  const { name, price, free_from } = SHIPPING_RATES[code]
  const freeRules = free_from && [
    { attribute: "item_total", operator: "gte" as const, value: localPrice(free_from, currency_code) },
  ]
  await createShippingOptionsWorkflow(container).run({
    input: [
      {
        name,
        price_type: "flat",
        provider_id: MANUAL_FULFILLMENT,
        data: { id: "manual-fulfillment" },
        service_zone_id: zone.id,
        shipping_profile_id: await ensureShippingProfile(container),
        type_id: await ensureOptionType(container, code),
        prices: [
          { currency_code, amount: localPrice(price, currency_code) },
          ...(freeRules ? [{ currency_code, amount: 0, rules: freeRules }] : []),
        ],
        rules: [
          { attribute: "enabled_in_store", operator: "eq", value: "true" },
          { attribute: "is_return", operator: "eq", value: "false" },
        ],
      },
    ],
  })
}

function isRate(option: ShippingOption, code: RateCode): boolean {
  return option.type?.code === code && option.name === SHIPPING_RATES[code].name
}

/** Adds the starting rates to a zone, unless the merchant already has options of their own there. */
export async function ensureShippingOptions(
  container: MedusaContainer,
  zone: Zone,
  region: Region,
  rates: RateCode[],
): Promise<void> {
  const options = zone.shipping_options.filter(isOutbound)
  if (options.some((option) => isPricedFor(option, region) && !rates.some((code) => isRate(option, code)))) return
  for (const code of rates) {
    const same = options.filter((option) => isRate(option, code))
    if (same.some((option) => isPricedFor(option, region))) continue
    // An option and its prices are saved separately, so an interrupted run can leave one with none.
    const ids = same.filter((option) => !option.prices.length).map(({ id }) => id)
    if (ids.length) await deleteShippingOptionsWorkflow(container).run({ input: { ids } })
    await createOption(container, zone, region.currency_code, code)
  }
}
