import { join } from "node:path"
import { setTimeout as pause } from "node:timers/promises"
import { ROOT, SERVER_DIR } from "../../scripts/lib/paths"
import { run } from "../../scripts/processes/child"
import { listItem } from "../simulators/erpnext/listing"
import { syncCatalogue } from "../support/clients"
import { until } from "../support/eventually"
import { seeded } from "./random"
import type { Scenario } from "./run"
import type { Stage } from "./stage"

const ORDERS = 200
/** Of the 67 paid orders, 45 have a return and 44 a refund of an amount. */
const REFUNDS = 89
const KILLS = 10
const PARCEL = "PARCEL"

/** Runs place-orders.ts while the backend is down, and leaves its work for the sweep. */
async function behindItsBack({ rig, backends, env }: Stage, ...args: string[]) {
  await backends[0].kill()
  const { backendEnv, logDir } = await rig.openShop(env)
  await run({
    name: "Changing the orders",
    command: [process.execPath, "--import", "tsx", join(__dirname, "place-orders.ts"), ...args],
    cwd: SERVER_DIR,
    env: { ...backendEnv, MEDUSA_WORKER_MODE: "server", TSX_TSCONFIG_PATH: join(ROOT, "tsconfig.json") },
    logFile: join(logDir, "orders.log"),
  })
  // The sweep leaves an order alone for two minutes, so these are made older, and its cursor older still.
  await rig.sql(`update "order" set updated_at = updated_at - interval '3 minutes'`)
  await rig.sql(
    `insert into erpnext_value (id, json) values ('cursor:shop orders', $1) on conflict (id) do update set json = $1`,
    [JSON.stringify(new Date(0))],
  )
}

/** Kills the backend while `done` counts up to `goal`. Answers with how many kills came during a write. */
async function sendWith(kills: number, { erpnext, backends, runJob, settle }: Stage, goal: number, done: () => number) {
  const random = seeded(`kill-orders ${goal}`)
  let lostReplies = 0
  for (const moment of random.moments(kills, goal - 15)) {
    await backends[0].start()
    runJob("sweep-sales").catch(() => undefined)
    await until(() => done() >= moment, 300)
    if (random.next() < 0.5) await pause(random.below(150))
    else {
      // The worst moment: ERPNext has a write in hand, and its reply will reach nobody.
      const { promise, resolve } = Promise.withResolvers<void>()
      erpnext.faults.push({
        when: ({ writes }) => writes,
        skip: random.below(5),
        before: () => resolve(backends[0].kill().then()),
      })
      await promise
      lostReplies++
    }
    await backends[0].kill()
  }
  if (done() >= goal) throw new Error("The last kill came after the last document.")
  await backends[0].start()
  await runJob("sweep-sales")
  await until(() => done() >= goal, 600)
  await settle()
  return lostReplies
}

async function exportWith(kills: number, stage: Stage) {
  const { site } = stage.erpnext
  const count = (doctype: string, equal = {}) => site.find(doctype, { ...equal, docstatus: 1 }).length
  listItem(site, PARCEL, { price: 20, stock: 1000 })
  await syncCatalogue(stage.admin)

  await behindItsBack(stage, "place", String(ORDERS), PARCEL)
  const inOrders = await sendWith(kills, stage, ORDERS, () => count("Sales Order"))
  await behindItsBack(stage, "undo")
  const inRefunds = await sendWith(kills, stage, REFUNDS, () => count("Payment Entry", { payment_type: "Pay" }))
  const [returns, credits] = ["Delivery Note", "Sales Invoice"].map((doctype) => count(doctype, { is_return: 1 }))
  return (
    `${kills} kills (${inOrders} during a write) in ${ORDERS} orders with ${count("Sales Invoice") - credits} invoices, ` +
    `and ${kills} (${inRefunds}) in ${returns} returns, ${credits} credit notes and ${REFUNDS} refunds`
  )
}

export const killOrders: Scenario = {
  stage: {},
  clean: (stage) => exportWith(0, stage),
  faulty: (stage) => exportWith(KILLS, stage),
}
