import { gzipSync } from "node:zlib"
import { until } from "../../integration-tests/support/eventually"
import { judge } from "../support/measure"
import { requestRates } from "./rates"
import type { BenchShop } from "./shop"

export const MAIN_PAGES = { home: "/us", listing: "/us/store", product: "/us/products/article-101" }

const bytesAt = async (url: string): Promise<Buffer> => Buffer.from(await (await fetch(url)).arrayBuffer())

async function staticTwin({ url }: BenchShop, bytes: number): Promise<string> {
  const at = (words: number): string => `${url}/media/plain/${Math.round(words)}`
  const [short, long] = [(await bytesAt(at(1000))).length, (await bytesAt(at(2000))).length]
  return at(1000 + (1000 * (bytes - short)) / (long - short))
}

/** From the admin's answer to a saved price until a cached page has it. */
async function measureFreshness({ url, api }: BenchShop): Promise<void> {
  const [{ id, variants }] = (await api.admin("/products?handle=article-102")).products
  const textOf = async (): Promise<string> => String(await bytesAt(`${url}/us/products/article-102`))
  const waits: number[] = []
  for (let amount = 701; amount <= 710; amount++) {
    await textOf()
    await api.admin(`/products/${id}/variants/${variants[0].id}`, { prices: [{ currency_code: "usd", amount }] })
    const began = performance.now()
    await until(async () => (await textOf()).includes(`$${amount}.00`))
    waits.push(performance.now() - began)
  }
  judge("seconds until a new price shows, the longest of ten", Math.max(...waits) / 1000, "at most", 2)
}

export async function measureCached(shop: BenchShop): Promise<void> {
  await measureFreshness(shop)
  for (const [name, path] of Object.entries(MAIN_PAGES)) {
    const page = await bytesAt(shop.url + path)
    const urls = [shop.url + path, await staticTwin(shop, page.length)]
    for (const encoding of ["identity", "gzip"]) {
      const [cached, plain] = await requestRates(urls, { "accept-encoding": encoding }, 3)
      const figures = `${(page.length / 1000).toFixed(0)} kB, ${encoding}: ${cached.toFixed(0)} a second against ${plain.toFixed(0)}`
      judge(`cached ${name}, in % of a static page (${figures})`, (100 * cached) / plain, "at least", 50)
    }
    // Only old browsers fetch what is marked noModule.
    const tags = page
      .toString()
      .match(/<script[^>]* src="[^>]*>/g)!
      .filter((tag) => !/nomodule/i.test(tag))
    const scripts = await Promise.all(tags.map((tag) => bytesAt(shop.url + /src="([^"]+)/.exec(tag)![1])))
    const size = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)
    judge(`script of ${name}, gzipped, in kB`, size / 1000, "at most", 170)
  }
}
