/**
 * Buys through the store API the way a storefront does. A refusal is thrown as "<stage>: <Medusa's message>".
 * Without `variant` it takes the product's first one.
 */
export async function buy(
  api,
  { handle = "stoneware-mug", variant = "", quantity = 1, country = "us", shipping = "", key = "" } = {},
) {
  let stage = "key"
  const need = (value, what) => {
    if (!value) throw new Error(`no ${what}`)
    return value
  }
  try {
    const headers = { "x-publishable-api-key": key || (await api.get("/storefront-key")).data.publishable_key }
    const get = async (path) => (await api.get(`/store${path}`, { headers })).data
    const post = async (path, body = {}) => (await api.post(`/store${path}`, body, { headers })).data

    stage = "region"
    const { regions } = await get("/regions")
    const region = need(
      regions.find(({ countries }) => countries.some(({ iso_2 }) => iso_2 === country)),
      "region",
    )

    stage = "product"
    const { products } = await get(
      `/products?handle=${handle}&region_id=${region.id}&country_code=${country}&fields=*variants.calculated_price`,
    )
    const chosen = need(products[0], "product").variants.find(({ title }) => !variant || title === variant)
    need(chosen.calculated_price, "price")

    stage = "cart"
    const shipping_address = {
      first_name: "Test",
      last_name: "Shopper",
      address_1: "1 Test Street",
      country_code: country,
    }
    const { cart } = await post("/carts", {
      region_id: region.id,
      email: "shopper@example.com",
      shipping_address,
      items: [{ variant_id: chosen.id, quantity }],
    })

    stage = "shipping"
    const { shipping_options } = await get(`/shipping-options?cart_id=${cart.id}`)
    const offered = shipping_options.filter(({ name, amount }) => name.includes(shipping) && typeof amount === "number")
    const option = need(offered.sort((a, b) => a.amount - b.amount)[0], "shipping option")
    await post(`/carts/${cart.id}/shipping-methods`, { option_id: option.id })

    stage = "payment"
    const provider = need(
      (await get(`/payment-providers?region_id=${region.id}`)).payment_providers[0],
      "payment provider",
    )
    const { payment_collection } = await post("/payment-collections", { cart_id: cart.id })
    await post(`/payment-collections/${payment_collection.id}/payment-sessions`, { provider_id: provider.id })

    stage = "order"
    return need((await post(`/carts/${cart.id}/complete`)).order, "order")
  } catch (error) {
    const { message, errors } = error.response?.data ?? error
    throw new Error(`${stage}: ${errors ?? message}`, { cause: error })
  }
}
