import { deepStrictEqual } from "node:assert"
import { cpSync } from "node:fs"
import { join } from "node:path"
import { describeMachine } from "../../benchmarks/support/measure"
import { Failure } from "../../scripts/lib/failure"
import { ROOT } from "../../scripts/lib/paths"
import { runCommand } from "../../scripts/processes/lifetime"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { openRig } from "../support/rig"
import { badErpnext } from "./bad-erpnext"
import { killImport } from "./kill-import"
import { killOrders } from "./kill-orders"
import { killPayments } from "./kill-payments"
import { readOutcome } from "./outcome"
import { SEED } from "./random"
import { restarts } from "./restarts"
import { setStage, type Stage } from "./stage"
import { webhookStorm } from "./webhook-storm"

/** Resolves to its figures. */
type Play = (stage: Stage) => Promise<string>

/** The same work without faults and with them. */
export type Scenario = { stage: Parameters<typeof setStage>[2]; clean: Play; faulty: Play }

const SCENARIOS: Record<string, Scenario> = {
  "kill-import": killImport,
  "kill-orders": killOrders,
  "kill-payments": killPayments,
  restarts,
  "bad-erpnext": badErpnext,
  "webhook-storm": webhookStorm,
}

runCommand(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS)
  const unknown = names.find((name) => !Object.hasOwn(SCENARIOS, name))
  if (unknown) throw new Failure(`No fault is called ${unknown}. Choose from ${Object.keys(SCENARIOS).join(", ")}.`)
  console.log(`${describeMachine()}, seed ${SEED}`)
  const [rig, erpnext] = await Promise.all([openRig(), startErpnextSimulator({ keepRequests: false })])

  async function perform(name: string, play: Play) {
    const stage = await setStage(rig, erpnext, SCENARIOS[name].stage)
    const began = performance.now()
    try {
      const figures = await play(stage)
      return {
        figures,
        seconds: Math.round((performance.now() - began) / 1000),
        outcome: await readOutcome(rig, erpnext),
      }
    } finally {
      await stage.close()
      stage.backends.forEach(({ logFile }, index) =>
        cpSync(logFile, join(ROOT, `test-results/faults-${name}-${index}.log`)),
      )
    }
  }

  const cleanRuns = new Map<Play, Awaited<ReturnType<typeof perform>>>()
  for (const name of names) {
    const { clean, faulty } = SCENARIOS[name]
    try {
      if (!cleanRuns.has(clean)) cleanRuns.set(clean, await perform(name, clean))
      const [expected, actual] = [cleanRuns.get(clean), await perform(name, faulty)]
      console.log(`\n${name}: ${actual.figures}; ${actual.seconds} s, against ${expected.seconds} s without faults`)
      const orphans = Object.entries(actual.outcome.orphans).filter(([, rows]) => rows)
      deepStrictEqual({ orphans }, { orphans: [] })
      deepStrictEqual(actual.outcome, expected.outcome)
      console.log(
        `  equal to the clean run in ${actual.outcome.variants.length} variants and ${actual.outcome.orders.length} orders, with no orphan`,
      )
    } catch (error) {
      process.exitCode = 1
      console.log(`  FAILED ${name}; the backends' logs are in test-results/\n${error.stack.slice(0, 6000)}`)
    }
  }
  await Promise.all([rig.close(), erpnext.close()])
})
