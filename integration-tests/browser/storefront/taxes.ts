import { newPage } from "../../support/browser"
import { buy } from "../../support/buy"
import { totalsOn, type World } from "./world"

export function taxes(world: World) {
  it.each([
    ["us", false, { Subtotal: "$24.00", Shipping: "$8.00", Tax: "$8.00", Total: "$40.00" }],
    ["de", true, { Subtotal: "€24.00", Shipping: "€8.00", Total: "€32.00", "Tax included": "€6.40" }],
  ])(
    "adds up an order in %s, where prices include tax: %s, even without script",
    async (country, is_tax_inclusive, totals) => {
      const { admin } = world.shop.api
      const { tax_regions } = await admin.taxRegion.list({ country_code: country })
      const taxRegion = tax_regions.find(({ parent_id }) => !parent_id)
      await admin.taxRate.create({ tax_region_id: taxRegion.id, name: "Tax", code: "tax", rate: 25, is_default: true })
      const region = (await admin.region.list()).regions.find(({ countries }) =>
        countries.some(({ iso_2 }) => iso_2 === country),
      )
      await admin.region.update(region.id, { is_tax_inclusive })
      const [preference] = (
        await admin.pricePreference.list({ attribute: "currency_code", value: region.currency_code })
      ).price_preferences
      await admin.pricePreference.update(preference.id, { is_tax_inclusive })

      const page = await newPage(world.browser, { javaScriptEnabled: false })
      await buy(page, { url: world.url(`/${country}/products/stoneware-mug`) })
      expect(await totalsOn(page)).toMatchObject(totals)
      await page.context().close()
    },
  )
}
