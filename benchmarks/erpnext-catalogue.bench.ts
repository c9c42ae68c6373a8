import { startErpnextSimulator } from "../integration-tests/simulators/erpnext/server"
import { openRig } from "../integration-tests/support/rig"
import { runCommand } from "../scripts/processes/lifetime"
import type { Measured, Order } from "./erpnext/backend"
import { type Bench, expectAll, inNewBackend, show, sync } from "./erpnext/bench"
import { fillSite } from "./erpnext/catalogue"
import { measureVariants } from "./erpnext/variants"
import { chosenParts, describeMachine, judge } from "./support/measure"

// The targets are stated for the default sizes.
const ITEMS = Number(process.env.BENCH_ITEMS ?? 5000)
const LARGE = Number(process.env.BENCH_LARGE_ITEMS ?? 10 * ITEMS)
const PARTS = ["plain", "workflow", "hook", "large", "variants"]

async function withoutErpnext(bench: Bench, name: string, order: Order): Promise<number> {
  return show(
    name,
    order.count,
    await inNewBackend(
      bench,
      () => {},
      (backend) => backend.measure(order),
    ),
  )
}

function firstImport(bench: Bench, name: string, items: number, { hasHook = false } = {}): Promise<Measured> {
  return inNewBackend(
    bench,
    (site) => fillSite(site, items),
    async (backend) => {
      if (hasHook) await backend.measure({ way: "addHook", count: 0 })
      const measured = await sync(bench, backend, name)
      expectAll(measured, "created", items)
      return measured
    },
  )
}

function importAndRepeat(bench: Bench): Promise<Measured> {
  return inNewBackend(
    bench,
    (site) => fillSite(site, ITEMS),
    async (backend) => {
      let before = ""
      const first = await sync(bench, backend, "first")
      const second = await sync(bench, backend, "second", async () => (before = await backend.catalogueDigest()))
      const later: string[] = []
      for (let run = 0; run < 3; run++)
        later.push(`${((100 * (await sync(bench, backend, "later")).seconds) / first.seconds).toPrecision(2)}%`)
      expectAll(first, "created", ITEMS)
      expectAll(second, "unchanged", ITEMS)
      show("First import", ITEMS, first)
      show("Run with no change", ITEMS, second)
      judge("no change, in % of the first import's time", (100 * second.seconds) / first.seconds, "at most", 2)
      console.log(`       the next three such runs: ${later.join(", ")}`)
      judge(
        "no change, whether it wrote to the catalogue",
        Number(before !== (await backend.catalogueDigest())),
        "at most",
        0,
      )
      judge(
        "ERPNext reads for 50 items, in the worse run",
        (50 * Math.max(first.reads, second.reads)) / ITEMS,
        "at most",
        1,
      )
      return first
    },
  )
}

/** The other parts are judged against the plain import, so each of them runs it too. */
async function measurePlain(bench: Bench, chosen: string[]): Promise<void> {
  const oneByOne = await withoutErpnext(bench, "One by one", { way: "oneByOne", count: Math.ceil(ITEMS / 25) })
  const first = await importAndRepeat(bench)
  const rate = ITEMS / first.seconds
  judge("first import, in times the speed of one by one", rate / oneByOne, "at least", 30)
  if (chosen.includes("workflow")) {
    const bare = await withoutErpnext(bench, "createProductsWorkflow", { way: "bare", count: ITEMS })
    judge("first import, in % of createProductsWorkflow's speed", (100 * rate) / bare, "at least", 70)
  }
  if (chosen.includes("hook")) {
    const hooked = await firstImport(bench, "hooked", ITEMS, { hasHook: true })
    const hookedRate = show("First import with a productsCreated hook", ITEMS, hooked)
    judge("with a hook, in times the speed of one by one", hookedRate / oneByOne, "at least", 20)
  }
  if (chosen.includes("large") && LARGE) {
    const large = await firstImport(bench, "large", LARGE)
    judge(`time per item, against ${ITEMS} items`, rate / show("First import", LARGE, large), "at most", 1.5)
    judge(`peak memory, against ${ITEMS} items`, large.peakMb / first.peakMb, "at most", 1.5)
  }
}

runCommand(async () => {
  const chosen = chosenParts(PARTS)
  console.log(describeMachine())
  const bench = { erpnext: await startErpnextSimulator(), rig: await openRig() }
  if (chosen.some((part) => part !== "variants")) await measurePlain(bench, chosen)
  if (chosen.includes("variants")) await measureVariants(bench, ITEMS)
  await Promise.all([bench.erpnext.close(), bench.rig.close()])
})
