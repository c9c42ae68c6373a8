import type { MedusaContainer, UpdateGeoZoneDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { findState, stateKey } from "../helpers/address/states"

/** Medusa wants these again with each update of a zone. */
const ZONE_FIELDS = ["type", "country_code", "city", "postal_expression"]

/**
 * Medusa compares an address's province letter by letter with those of tax regions and delivery zones. This gives the
 * spelling that they use for the state that is meant, if any of them is about that state.
 */
export async function spellProvince(
  container: MedusaContainer,
  country: string,
  text: string,
): Promise<string | undefined> {
  const fulfillment = container.resolve(Modules.FULFILLMENT)
  const filters = { country_code: country.toLowerCase() }
  const select = ["id", "province_code"]
  const [regions, zones] = await Promise.all([
    container.resolve(Modules.TAX).listTaxRegions(filters, { select, order: { id: "ASC" } }),
    fulfillment.listGeoZones(filters, { select: [...select, ...ZONE_FIELDS], order: { id: "ASC" } }),
  ])
  const wanted = stateKey(country, text)
  const isMeant = ({ province_code }: { province_code?: string | null }): boolean =>
    Boolean(province_code) && stateKey(country, province_code!) === wanted
  const taxed = regions.filter(isMeant).map(({ province_code }) => province_code)
  const served = zones.filter(isMeant)

  const forTax = taxed.find((code) => code === findState(country, text)?.code) ?? taxed[0]
  // Only tax ignores case.
  const forBoth = served.find(({ province_code }) => !forTax || province_code?.toLowerCase() === forTax)
  const spelling = forBoth?.province_code ?? forTax ?? undefined

  // An address has one spelling, so a zone with another would stop delivering to the state.
  const others = served.filter(({ province_code }) => province_code !== spelling)
  const respelled = others.map((zone) => ({ ...zone, province_code: spelling }) as UpdateGeoZoneDTO)
  if (respelled.length) await fulfillment.updateGeoZones(respelled)
  return spelling
}
