type Area = { [Field in "country_code" | "province" | "postal_code" | "city"]?: string | null }

/**
 * Medusa takes tax from a cart's shipping address alone. So a cart that is not delivered gets one without a street:
 * the place where it is billed or collected. Undefined if that is outside the region's countries, which Medusa refuses.
 */
export function taxArea(place: Area | null | undefined, countries: { iso_2?: string }[] = []): Area | undefined {
  const country_code = place?.country_code?.toLowerCase()
  if (!place || !country_code || !countries.some(({ iso_2 }) => iso_2 === country_code)) return undefined
  return { country_code, province: place.province ?? "", postal_code: place.postal_code ?? "", city: place.city ?? "" }
}
