import { readTaxRegions } from "../../store/read-tax-regions"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"

export function checkRegions({ store, regions }: Snapshot): Finding[] {
  if (!regions.length) return [{ code: "no_region", path: "/settings/regions" }]
  return regions.flatMap(({ id, name, currency_code, countries }) => {
    const shared = { about: [id], region_id: id, params: { region: name, currency: currency_code.toUpperCase() } }
    const findings: Finding[] = []
    if (!countries.length) findings.push({ ...shared, code: "region_without_country", path: `/settings/regions/${id}` })
    if (!store.supported_currencies.some((currency) => currency.currency_code === currency_code)) {
      findings.push({
        ...shared,
        code: "region_currency",
        path: "/settings/store",
        repair: { type: "add_currency", currency_code },
      })
    }
    return findings
  })
}

export async function checkTax({ container, markets }: Snapshot): Promise<Finding[]> {
  const names = new Intl.DisplayNames("en", { type: "region" })
  return (await readTaxRegions(container))
    .filter((taxRegion) => !taxRegion.has_provider)
    .map(({ id, country_code }) => ({
      code: "tax_region_without_provider",
      about: [id],
      region_id: markets.find((region) => region.countries.some(({ iso_2 }) => iso_2 === country_code))?.id ?? null,
      // Medusa accepts any text as a tax region's country, and DisplayNames throws on a malformed code.
      params: { country: (/^[a-z]{2}$/i.test(country_code) && names.of(country_code.toUpperCase())) || country_code },
      path: `/settings/tax-regions/${id}`,
      repair: { type: "add_tax_provider", country_code },
    }))
}
