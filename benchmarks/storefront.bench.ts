import { cpSync, rmSync } from "node:fs"
import { join } from "node:path"
import autocannon from "autocannon"
import { htmlToText } from "html-to-text"
import { connectTo } from "../integration-tests/support/clients"
import { until } from "../integration-tests/support/eventually"
import { openRig } from "../integration-tests/support/rig"
import { ensureBuilt } from "../scripts/build/ensure-built"
import { storefrontIn } from "../scripts/build/targets"
import { storefrontOptions, untilHealthy } from "../scripts/launcher/servers"
import { Failure } from "../scripts/lib/failure"
import { ROOT, STOREFRONT_DIR } from "../scripts/lib/paths"
import { freePort } from "../scripts/lib/ports"
import { Child } from "../scripts/processes/child"
import { runCommand } from "../scripts/processes/lifetime"
import { presets } from "../src/design/presets/presets"
import { mobileScore } from "./storefront/lighthouse"
import { describeMachine, judge, medians, percentile } from "./support/measure"

type Api = Awaited<ReturnType<typeof connectTo>>

// Beside the storefront, so that its relative paths hold.
const COPY = join(ROOT, ".storefront-bench")

const textOf = async (url: string): Promise<string> => (await fetch(url)).text()

async function publish({ admin }: Api, preset: string): Promise<void> {
  const { id, revision } = (await admin("/storefront-designs", { name: preset, preset })).storefront_design
  await admin(`/storefront-designs/${id}/publish`, { revision })
}

async function measureRoute({ url, keyHeader: headers }: Api): Promise<void> {
  const rates = { "/store/plugin": [] as number[], "/store/storefront-design": [] as number[] }
  for (let round = -2; round < 9; round++) {
    for (const [path, taken] of Object.entries(rates)) {
      const result = await autocannon({ url: url + path, headers, connections: 10, duration: 2 })
      if (result.non2xx || result.errors) throw new Failure(`${path} failed under load.`)
      if (round >= 0) taken.push(result["2xx"] / result.duration)
    }
  }
  const [empty, design] = Object.values(rates).map((taken) => percentile(taken, 50))
  console.log(`Requests a second: ${empty.toFixed(0)} for an empty route, ${design.toFixed(0)} for the design`)
  judge("the design's route, in % of an empty one's requests", (100 * design) / empty, "at least", 90)
}

async function measureHome(home: string): Promise<void> {
  const pages = [home, `${home}/by-hand`]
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

runCommand(async () => {
  console.log(describeMachine())
  rmSync(join(COPY, "src"), { recursive: true, force: true })
  cpSync(STOREFRONT_DIR, COPY, { recursive: true, filter: (path) => !path.endsWith(".next") })
  cpSync(join(__dirname, "storefront/by-hand.tsx"), join(COPY, "src/app/[countryCode]/by-hand/page.tsx"))

  const rig = await openRig()
  const port = await freePort()
  const { url, shop } = await rig.startBackend({ STOREFRONT_PORT: String(port) })
  await ensureBuilt(storefrontIn(COPY), shop.logDir)
  const api = await connectTo(url)
  await publish(api, "starter")
  await untilHealthy(new Child({ ...storefrontOptions(shop, "start"), cwd: COPY }), "127.0.0.1", port)
  const home = `http://localhost:${port}/us`

  await measureHome(home)
  for (const { id, name } of presets) {
    const before = await textOf(home)
    await publish(api, id)
    if (id !== "starter") await until(async () => Math.abs((await textOf(home)).length - before.length) > 100)
    const { score, metrics } = await mobileScore(home)
    judge(`Lighthouse mobile performance of ${name} (${metrics})`, score, "at least", 95)
    if (id !== "starter") continue
    const product = await mobileScore(`${home}/products/stoneware-mug`)
    console.log(`       its product page, which loads React at once: ${product.score} (${product.metrics})`)
  }
  await measureRoute(api)
})
