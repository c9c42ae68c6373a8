type Target = { backend_url: string; publishable_key: string; product_id: string; region_id: string }

const FIELDS = "title,*variants.calculated_price"

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`
}

/** Two ways to fetch the product with its prices, each complete as it stands. */
export function snippetsFor({ backend_url, publishable_key, product_id, region_id }: Target): {
  curl: string
  js: string
} {
  const url = `${backend_url}/store/products/${encodeURIComponent(product_id)}?region_id=${encodeURIComponent(region_id)}&fields=${FIELDS}`
  const curl = `curl ${shellQuoted(url)} \\\n  -H ${shellQuoted(`x-publishable-api-key: ${publishable_key}`)}`
  const js = `import Medusa from "@medusajs/js-sdk"

const sdk = new Medusa({
  baseUrl: ${JSON.stringify(backend_url)},
  publishableKey: ${JSON.stringify(publishable_key)},
})

const { product } = await sdk.store.product.retrieve(${JSON.stringify(product_id)}, {
  region_id: ${JSON.stringify(region_id)},
  fields: "${FIELDS}",
})
console.log(product.title, product.variants[0].calculated_price)`
  return { curl, js }
}
