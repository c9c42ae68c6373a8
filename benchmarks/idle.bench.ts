import { setTimeout as pause } from "node:timers/promises"
import { startErpnextSimulator } from "../integration-tests/simulators/erpnext/server"
import { openRig } from "../integration-tests/support/rig"
import { Failure } from "../scripts/lib/failure"
import { query } from "../scripts/postgres/query"
import { runCommand } from "../scripts/processes/lifetime"
import type { Order } from "./erpnext/backend"
import { fillSite } from "./erpnext/catalogue"
import { startMeasuredBackend } from "./erpnext/measured-backend"
import { addPastOrders } from "./erpnext/past-orders"
import { describeMachine, judge } from "./support/measure"

const PRODUCTS = Number(process.env.BENCH_LARGE_ITEMS ?? 50_000)
const PAGES_READ = "select (blks_hit + blks_read)::float as pages from pg_stat_database where datname = 'shop'"

type Cost = { cpuSeconds: number; pages: number }

runCommand(async () => {
  console.log(describeMachine())
  const [erpnext, rig] = await Promise.all([startErpnextSimulator({ keepRequests: false }), openRig()])

  async function pagesRead(): Promise<number> {
    // An idle connection reports its figures within ten seconds.
    await pause(11_000)
    return (await query<{ pages: number }>(rig.postgres.url("postgres"), PAGES_READ))[0].pages
  }

  async function costsWith(products: number): Promise<Cost[]> {
    erpnext.reset()
    // An hour ago, so that the poll finds nothing new.
    erpnext.site.clockOffsetMs = -3_600_000
    fillSite(erpnext.site, products)
    erpnext.site.clockOffsetMs = 0
    const backend = await startMeasuredBackend(rig, erpnext.env)
    await rig.sql("insert into erpnext_value (id, json) values ('setting:write_back', 'false')")
    const { result } = await backend.measure({ way: "sync", count: products })
    if ((result as { created?: number }).created !== products)
      throw new Failure(`Not all were created: ${JSON.stringify(result)}`)
    await addPastOrders(rig, 0.4 * products)
    // The sweep of a running shop looks at the last minute.
    await rig.sql(`update erpnext_value set json = to_json(now() - interval '3 minutes') where id = 'connected_at'`)
    await rig.sql("vacuum analyze")

    const costs: Cost[] = []
    for (const order of [
      { way: "idle", count: 0 },
      { way: "lookUps", count: 200 },
    ] satisfies Order[]) {
      let before = 0
      const { cpuSeconds } = await backend.measure(order, async () => (before = await pagesRead()))
      const pages = (await pagesRead()) - before
      console.log(
        `${products} products and ${0.4 * products} orders, ${order.way}: ${cpuSeconds.toFixed(2)} s of CPU, ${pages} pages read`,
      )
      costs.push({ cpuSeconds, pages })
    }
    await backend.stop()
    return costs
  }

  const [small, large] = [await costsWith(PRODUCTS / 10), await costsWith(PRODUCTS)]
  for (const [index, name] of ["idle", "look-ups"].entries()) {
    judge(
      `${name}: the backend's CPU time, against a tenth of the shop`,
      large[index].cpuSeconds / small[index].cpuSeconds,
      "at most",
      1.5,
    )
    judge(`${name}: the pages that PostgreSQL read, likewise`, large[index].pages / small[index].pages, "at most", 1.5)
  }
  await Promise.all([erpnext.close(), rig.close()])
})
