/**
 * One broken link each. `breaks` and `mends` get the signed-in merchant, `sql`, and the ids of the sample shop.
 * `fails` is how buying a mug goes wrong. Without `mends`, "Fix it" alone must make the store ready.
 */
export const BREAKAGES = [
  {
    check: "region",
    code: "region_without_country",
    says: "“United States” has no countries",
    breaks: ({ post, us }) => post(`/regions/${us}`, { countries: [] }),
    fails: /^region: no region/,
    mends: ({ post, us }) => post(`/regions/${us}`, { countries: ["us"] }),
  },
  {
    check: "publishable_key",
    code: "no_key",
    says: "no active publishable API key",
    breaks: ({ post, key }) => post(`/api-keys/${key}/revoke`),
    fails: /^key: /,
  },
  {
    check: "publishable_key",
    code: "key_without_channel",
    says: "“Default Publishable API Key” has no sales channel",
    breaks: ({ post, key, channel }) => post(`/api-keys/${key}/sales-channels`, { remove: [channel] }),
    fails: /^product: .*sales channel/,
  },
  {
    check: "publishable_key",
    code: "channel_disabled",
    says: "“Default Sales Channel” is disabled",
    breaks: ({ post, channel }) => post(`/sales-channels/${channel}`, { is_disabled: true }),
    fails: /^cart: .*disabled/,
  },
  {
    check: "products",
    code: "unpublished",
    says: "None of your products is published",
    breaks: ({ sql }) => sql("update product set status = 'draft'"),
    fails: /^product: no product/,
    mends: ({ post, mug }) => post(`/products/${mug}`, { status: "published" }),
  },
  {
    check: "products",
    code: "outside_channels",
    says: "“Stoneware Mug” is published but in no sales channel",
    breaks: async ({ post, mug }) => {
      // While a store has one channel, Medusa's product list ignores channels.
      await post("/sales-channels", { name: "Second" })
      await post(`/products/${mug}`, { sales_channels: [] })
    },
    fails: /^product: no product/,
  },
  {
    check: "products",
    code: "unpriced",
    says: "“Stoneware Mug” is missing a price in EUR, so customers in “Europe”",
    country: "de",
    breaks: ({ setPrices }) => setPrices([{ currency_code: "usd", amount: 24 }]),
    fails: /^product: no price/,
    mends: ({ setPrices, europe }) =>
      setPrices([
        { currency_code: "usd", amount: 24 },
        { currency_code: "eur", amount: 22, rules: { region_id: europe } },
      ]),
  },
  {
    check: "inventory",
    code: "channel_without_location",
    says: "“Default Sales Channel” has no stock location",
    breaks: ({ post, location, channel }) => post(`/stock-locations/${location}/sales-channels`, { remove: [channel] }),
    fails: /^cart: .*stock location/,
  },
  {
    check: "inventory",
    code: "unstocked",
    says: "“Stoneware Mug” tracks stock but is not kept at a location",
    breaks: async ({ post, sql, mug, variant, item }) => {
      await post(`/products/${mug}/variants/${variant}`, { allow_backorder: true })
      await sql("delete from inventory_level where inventory_item_id = ?", [item])
    },
    fails: /^(cart|order): .*(stocked|inventory)/,
  },
  {
    check: "inventory",
    code: "without_inventory_item",
    says: "has no inventory item",
    breaks: ({ remove, mug, variant, item }) => remove(`/products/${mug}/variants/${variant}/inventory-items/${item}`),
    fails: /^cart: .*inventory items/,
    mends: ({ post, mug, variant }) => post(`/products/${mug}/variants/${variant}`, { manage_inventory: false }),
  },
  {
    check: "inventory",
    code: "sold_out",
    says: "Everything in “Default Sales Channel” is out of stock",
    breaks: ({ sql }) =>
      sql(`update inventory_level set stocked_quantity = 0, raw_stocked_quantity = '{"value": "0"}'`),
    fails: /^cart: .*inventory/,
    mends: ({ post, item, location }) =>
      post(`/inventory-items/${item}/location-levels/${location}`, { stocked_quantity: 5 }),
  },
  {
    check: "shipping",
    code: "shipping_off",
    says: "Shipping is not turned on at “Main Warehouse”",
    count: 2,
    breaks: ({ remove, set }) => remove(`/fulfillment-sets/${set}`),
    fails: /^shipping: no shipping option/,
  },
  {
    check: "shipping",
    code: "country_without_zone",
    says: "covers France",
    country: "fr",
    breaks: ({ sql }) => sql("delete from geo_zone where country_code = 'fr'"),
    fails: /^shipping: no shipping option/,
  },
  {
    check: "shipping",
    code: "zone_without_option",
    says: "“United States” has no shipping option",
    breaks: ({ remove, standard, express }) =>
      Promise.all([standard, express].map((id) => remove(`/shipping-options/${id}`))),
    fails: /^shipping: no shipping option/,
  },
  {
    check: "shipping",
    code: "option_disabled",
    says: "“Standard Shipping” is not enabled in the store",
    breaks: async ({ post, remove, standard, express }) => {
      await remove(`/shipping-options/${express}`)
      await post(`/shipping-options/${standard}`, {
        rules: [{ attribute: "enabled_in_store", operator: "eq", value: "false" }],
      })
    },
    fails: /^shipping: no shipping option/,
  },
  {
    check: "shipping",
    code: "option_unpriced",
    says: "“Standard Shipping” has no price in USD",
    breaks: async ({ post, remove, standard, express }) => {
      const rules = [{ attribute: "item_total", operator: "gte", value: 75 }]
      await remove(`/shipping-options/${express}`)
      await post(`/shipping-options/${standard}`, { prices: [{ currency_code: "usd", amount: 0, rules }] })
    },
    fails: /^shipping: /,
    mends: ({ post, standard, us }) =>
      post(`/shipping-options/${standard}`, { prices: [{ region_id: us, amount: 5 }] }),
  },
  {
    check: "shipping_profile",
    code: "without_profile",
    says: "“Stoneware Mug” has no shipping profile",
    breaks: ({ post, mug }) => post(`/products/${mug}`, { shipping_profile_id: null }),
    fails: /^order: .*shipping profiles/,
  },
  {
    check: "shipping_profile",
    code: "profile_without_option",
    says: "“Bulky”, which has no shipping option for United States",
    count: 2,
    breaks: async ({ post, mug }) => {
      const { shipping_profile } = await post("/shipping-profiles", { name: "Bulky", type: "custom" })
      await post(`/products/${mug}`, { shipping_profile_id: shipping_profile.id })
    },
    fails: /^(shipping|order): /,
    mends: ({ post, mug, profile }) => post(`/products/${mug}`, { shipping_profile_id: profile }),
  },
  {
    check: "payment",
    code: "region_without_payment",
    says: "“United States” has no payment provider",
    breaks: ({ post, us }) => post(`/regions/${us}`, { payment_providers: [] }),
    fails: /^payment: no payment provider/,
  },
  {
    check: "tax",
    code: "tax_region_without_provider",
    says: "United States has no tax provider",
    breaks: ({ sql }) => sql("update tax_region set provider_id = null where country_code = 'us'"),
    fails: /^(product|cart): .*unknown error/,
  },
]
