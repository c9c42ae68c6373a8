import { join } from "node:path"
import { setTimeout as pause } from "node:timers/promises"
import { ROOT, SERVER_DIR } from "../../scripts/lib/paths"
import { run } from "../../scripts/processes/child"
import { syncCatalogue } from "../support/clients"
import { until } from "../support/eventually"
import { seeded } from "./random"
import type { Scenario } from "./run"
import { SERVICE, type Stage } from "./stage"

const ORDERS = 200
const KILLS = 20

async function exportWith(kills: number, { admin, rig, erpnext, backends, env, runJob, settle }: Stage) {
  await syncCatalogue(admin)
  await backends[0].kill()
  const { backendEnv, logDir } = await rig.openShop(env)
  await run({
    name: "Placing the orders",
    command: [process.execPath, "--import", "tsx", join(__dirname, "place-orders.ts"), String(ORDERS), SERVICE],
    cwd: SERVER_DIR,
    env: { ...backendEnv, MEDUSA_WORKER_MODE: "server", TSX_TSCONFIG_PATH: join(ROOT, "tsconfig.json") },
    logFile: join(logDir, "orders.log"),
  })
  // The sweep leaves an order alone for two minutes, so these are made older, and its cursor older still.
  await rig.sql(`update "order" set updated_at = now() - interval '3 minutes'`)
  await rig.sql(
    `insert into erpnext_value (id, json) values ('cursor:shop orders', $1) on conflict (id) do update set json = $1`,
    [JSON.stringify(new Date(0))],
  )

  const random = seeded("kill-orders")
  let lostReplies = 0
  for (const moment of random.moments(kills, ORDERS - 10)) {
    await backends[0].start()
    runJob("sweep-sales").catch(() => undefined)
    await until(() => erpnext.site.find("Sales Order").length >= moment, 300)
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
  const unsent = ORDERS - erpnext.site.find("Sales Order", { docstatus: 1 }).length
  await backends[0].start()
  await runJob("sweep-sales")
  await settle()
  if (!unsent) throw new Error("The last kill came after the last order.")
  return `${kills} kills, ${lostReplies} of them during a write, in ${ORDERS} orders with ${erpnext.site.find("Payment Entry").length} payments`
}

export const killOrders: Scenario = {
  stage: {},
  clean: (stage) => exportWith(0, stage),
  faulty: (stage) => exportWith(KILLS, stage),
}
