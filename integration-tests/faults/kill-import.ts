import { setTimeout as pause } from "node:timers/promises"
import { QUEUE_SCHEMA } from "../../src/queue/open-boss"
import { until } from "../support/eventually"
import { seeded } from "./random"
import type { Scenario } from "./run"
import type { Stage } from "./stage"

const ITEMS = 5000
const KILLS = 20

/** An import writes one row of each for an item, in this order. Their sum says how far it is, also within a batch. */
const TABLES = [
  ...["product", "product_sales_channel", "product_variant", "inventory_item", "product_variant_inventory_item"],
  ...["price_set", "product_variant_price_set", "inventory_level", "erpnext_item_link"],
]
const ROWS = `select (${TABLES.map((table) => `(select count(*) from ${table})`).join(" + ")})::int as rows`
const ABANDONED = `select from ${QUEUE_SCHEMA}.job where state in ('active', 'retry') and started_on < $1`

async function importWith(kills: number, { admin, rig, erpnext, backends, settle }: Stage) {
  // Each id that is written back sets off a webhook, which could mend what the import left.
  erpnext.site.webhooks.lost = true
  const random = seeded("kill-import")
  const rows = async () => (await rig.sql(ROWS))[0].rows
  const before = await rows()
  const { id } = (await admin("/erpnext/runs", { kind: "full" })).run
  const status = async () => (await rig.sql("select status from erpnext_run where id = $1", [id]))[0].status
  let [midRun, runs, longestWait] = [0, 1, 0]

  for (const moment of random.moments(kills, 0.95 * ITEMS * TABLES.length)) {
    await until(async () => (await rows()) - before >= moment, 300)
    await pause(random.below(400))
    await backends[0].kill()
    const killedAt = new Date()
    const active = await rig.sql("select from erpnext_run where status in ('queued', 'running')")
    midRun += Math.min(active.length, 1)
    await backends[0].start()
    // Nothing helps: the queue must notice the dead worker by itself.
    await until(async () => !(await rig.sql(ABANDONED, [killedAt])).length, 120)
    longestWait = Math.max(longestWait, Math.round((Date.now() - killedAt.getTime()) / 1000))
    await pause(200)
    // A run gives up after five starts without a finished page, and asks the merchant to sync again.
    if (!(await rig.sql("select from erpnext_run where status in ('queued', 'running')")).length) {
      await admin("/erpnext/runs", { kind: "full" })
      runs++
    }
  }
  await settle()
  if (midRun < kills)
    throw new Error(`Only ${midRun} of ${kills} kills met a run, whose first ended ${await status()}.`)
  if (longestWait > 60) throw new Error(`A killed run was taken up only after ${longestWait} s.`)
  return `${kills} kills during ${runs} run(s) of ${ITEMS} items, each taken up within ${longestWait} s`
}

export const killImport: Scenario = {
  stage: { items: ITEMS },
  clean: (stage) => importWith(0, stage),
  faulty: (stage) => importWith(KILLS, stage),
}
