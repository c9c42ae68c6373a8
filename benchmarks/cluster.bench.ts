import { setTimeout as pause } from "node:timers/promises"
import { startErpnextSimulator } from "../integration-tests/simulators/erpnext/server"
import { type Client, euroRegion } from "../integration-tests/support/clients"
import { type Cluster, startCluster } from "../integration-tests/support/cluster"
import { until } from "../integration-tests/support/eventually"
import { noSchedules } from "../integration-tests/support/rig"
import { TASK_ROWS } from "../integration-tests/support/tasks"
import { Failure } from "../scripts/lib/failure"
import { runCommand } from "../scripts/processes/lifetime"
import { PAGE_SIZE } from "../src/erpnext/catalogue/apply/sync-tasks"
import { article, fillSite } from "./erpnext/catalogue"
import { describeMachine, judge, percentile } from "./support/measure"

const ITEMS = 5000
const WEBHOOKS = 60
const PAGES = ["/us", "/us/products/stoneware-mug", "/us/collections/best-seller"]

const spread = (times: number[]): string =>
  `p50 ${percentile(times, 50).toFixed(0)} ms, p95 ${percentile(times, 95).toFixed(0)} ms, of ${times.length}`

/** One shopper who opens a page 100 ms after the last one arrived. */
async function browse(storefrontUrl: string, goesOn: (views: number) => boolean): Promise<number[]> {
  const times: number[] = []
  while (goesOn(times.length)) {
    const began = performance.now()
    const response = await fetch(storefrontUrl + PAGES[times.length % PAGES.length])
    if (!(await response.text()).includes("Stoneware Mug")) throw new Failure(`A page answered ${response.status}.`)
    times.push(performance.now() - began)
    await pause(100)
  }
  return times
}

async function measureImport({ servers: [{ admin, storefrontUrl }], rig }: Cluster): Promise<void> {
  await browse(storefrontUrl, (views) => views < 90)
  const before = await browse(storefrontUrl, (views) => views < 150)
  const began = performance.now()
  const { id } = (await admin("/erpnext/runs", { kind: "full" })).run
  let run = { finished_at: null, counts: { created: 0 } }
  const follow = async (): Promise<void> => {
    while (!run.finished_at) ({ run } = await pause(1000).then(() => admin(`/erpnext/runs/${id}`)))
  }
  const [busy] = await Promise.all([browse(storefrontUrl, () => !run.finished_at), follow()])
  if (run.counts.created !== ITEMS) throw new Failure(`Not all were created: ${JSON.stringify(run)}`)

  const seconds = (performance.now() - began) / 1000
  await until(async () => !(await rig.sql(`${TASK_ROWS} limit 1`)).length, 600)
  const after = await browse(storefrontUrl, (views) => views < 150)

  console.log(`The storefront, idle before the import: ${spread(before)}`)
  console.log(`During an import of ${seconds.toFixed(0)} s: ${spread(busy)}`)
  console.log(`Idle after it: ${spread(after)}`)
  const against = (idle: number[]): number => percentile(busy, 95) / percentile(idle, 95)
  judge("p95 during the import, in times the idle one after it", against(after), "at most", 2)
  // The home page has a row for each of the first collections, which the import makes as it begins.
  judge("the same against before it, when the home page was shorter", against(before), "at most", 2)
}

async function priceOf(store: Client, id: string, region: string): Promise<number> {
  const { product } = await store(`/products/${id}?region_id=${region}&fields=id,*variants.calculated_price`)
  return product.variants[0].calculated_price.calculated_amount
}

runCommand(async () => {
  console.log(describeMachine())
  const erpnext = await startErpnextSimulator({ keepRequests: false })
  const { site } = erpnext
  fillSite(site, ITEMS)
  site.webhooks.lost = true
  const cluster = await startCluster(1, { ...erpnext.env, ...noSchedules() })
  try {
    const [{ admin, store }] = cluster.servers
    await admin("/erpnext/setup", {})
    await measureImport(cluster)

    site.webhooks.lost = false
    const region = await euroRegion(store)
    const changePrice = async (index: number): Promise<number> => {
      const item_code = article(1 + 20 * index).code
      const [[listing], [price]] = ["Website Item", "Item Price"].map((doctype) => site.find(doctype, { item_code }))
      const began = performance.now()
      site.update("Item Price", price.name, { price_list_rate: 777 })
      await until(async () => (await priceOf(store, String(listing.medusa_id), region)) === 777)
      return performance.now() - began
    }
    const waits: number[] = []
    while (waits.length < WEBHOOKS) waits.push(await pause(200).then(() => changePrice(waits.length)))
    console.log(`From a saved Item Price to the store API: ${spread(waits)}`)
    judge("a changed price's p95, in seconds", percentile(waits, 95) / 1000, "at most", 1)

    // Every product then differs, so the run has to write each one.
    await admin("/erpnext/settings", { discountable: true })
    const [began, during] = [performance.now(), [] as number[]]
    const { id } = (await admin("/erpnext/runs", { kind: "full" })).run
    while (!(await admin(`/erpnext/runs/${id}`)).run.finished_at)
      during.push(await changePrice(WEBHOOKS + during.length))
    const pageMs = (performance.now() - began) / (ITEMS / PAGE_SIZE)
    console.log(`The same during a run that takes ${pageMs.toFixed(0)} ms for a page: ${spread(during)}`)
    judge("the longest of those, in pages of the run", Math.max(...during) / pageMs, "at most", 2)
  } finally {
    await cluster.stop()
  }
})
