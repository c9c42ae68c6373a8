import { htmlToText } from "html-to-text"
import { Failure } from "../../scripts/lib/failure"
import { presets } from "../../src/design/presets/presets"
import { judge, medians } from "../support/measure"
import { mobileScores } from "./lighthouse"
import { requestRates } from "./rates"
import type { BenchShop } from "./shop"

const textOf = async (url: string): Promise<string> => (await fetch(url)).text()

async function measureRenderer(home: string): Promise<void> {
  // Neither comes from the page cache.
  const pages = [`${home}?live`, `${home}/by-hand`]
  const selectors = ["a", "img"].map((selector) => ({ selector, format: selector === "a" ? "inline" : "skip" }))
  const [designed, plain] = await Promise.all(pages.map(async (url) => htmlToText(await textOf(url), { selectors })))
  if (designed.replace(/\s/g, "") !== plain.replace(/\s/g, "") || !designed.includes("Stoneware Mug"))
    throw new Failure(`The pages differ:\n${designed}\n---\n${plain}`)

  const tasks = pages.map((url) => () => textOf(url))
  await medians(tasks, 100)
  const [withDesign, byHand] = await medians(tasks, 200)
  console.log(`The home page: ${withDesign.toFixed(1)} ms designed, ${byHand.toFixed(1)} ms by hand`)
  judge("the designed home page, in times the one by hand", withDesign / byHand, "at most", 1.1)
}

/** On the sample shop: what a design costs, and how each preset scores. */
export async function measureDesign({ url, api, publish }: BenchShop): Promise<void> {
  await publish({ preset: "starter" })
  await measureRenderer(`${url}/us`)
  for (const { id, name } of presets) {
    await publish({ preset: id })
    const { performance, metrics } = await mobileScores(`${url}/us`)
    judge(`Lighthouse mobile performance of ${name} (${metrics})`, performance, "at least", 95)
  }
  const routes = ["/store/plugin", "/store/storefront-design"].map((path) => api.url + path)
  const [empty, design] = await requestRates(routes, api.keyHeader, 9)
  console.log(`Requests a second: ${empty.toFixed(0)} for an empty route, ${design.toFixed(0)} for the design`)
  judge("the design's route, in % of an empty one's requests", (100 * design) / empty, "at least", 90)
}
