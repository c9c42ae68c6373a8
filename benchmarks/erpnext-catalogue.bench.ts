import { loadavg } from "node:os"
import { startErpnextSimulator } from "../integration-tests/simulators/erpnext/server"
import { openRig } from "../integration-tests/support/rig"
import { Failure } from "../scripts/lib/failure"
import { runCommand } from "../scripts/processes/lifetime"
import type { Measured } from "./erpnext/backend"
import { fillSite } from "./erpnext/catalogue"
import { type Backend, startMeasuredBackend } from "./erpnext/measured-backend"
import { describeMachine, judge } from "./support/measure"

// The targets are stated for the default sizes. BENCH_LARGE_ITEMS=0 leaves the large import out.
const ITEMS = Number(process.env.BENCH_ITEMS ?? 5000)
const LARGE = Number(process.env.BENCH_LARGE_ITEMS ?? 10 * ITEMS)
const SAMPLE = Math.ceil(ITEMS / 25)
const profileOf = (name: string): string | undefined =>
  process.env.BENCH_PROFILES && `${process.env.BENCH_PROFILES}/${name}.cpuprofile`

function show(name: string, count: number, { seconds, cpuSeconds, peakMb }: Measured): number {
  const figures = `${seconds.toFixed(2)} s, ${(count / seconds).toFixed(1)} a second, ${cpuSeconds.toFixed(1)} s of CPU, peak ${Math.round(peakMb)} MB`
  console.log(`${name}, ${count} items: ${figures} (load ${loadavg()[0].toFixed(1)})`)
  return count / seconds
}

function expectAll({ result }: Measured, outcome: string, count: number): void {
  if ((result as Record<string, number>)[outcome] !== count)
    throw new Failure(`Not all were ${outcome}: ${JSON.stringify(result)}`)
}

runCommand(async () => {
  console.log(describeMachine())
  const erpnext = await startErpnextSimulator()
  const rig = await openRig()

  async function inNewBackend<Result>(items: number, use: (backend: Backend) => Promise<Result>): Promise<Result> {
    erpnext.reset()
    erpnext.site.webhooks.lost = true
    fillSite(erpnext.site, items)
    const backend = await startMeasuredBackend(rig, erpnext.env)
    return use(backend).finally(backend.stop)
  }

  async function sync(
    backend: Backend,
    count: number,
    name: string,
    onStart?: () => unknown,
  ): Promise<Measured & { reads: number }> {
    const measured = await backend.measure({ way: "sync", count, profile: profileOf(name) }, async () => {
      await onStart?.()
      erpnext.requests.length = 0
    })
    return { ...measured, reads: erpnext.requests.filter(({ writes }) => !writes).length }
  }

  const oneByOne = show(
    "One by one",
    SAMPLE,
    await inNewBackend(0, (backend) => backend.measure({ way: "oneByOne", count: SAMPLE })),
  )
  const bare = show(
    "createProductsWorkflow",
    ITEMS,
    await inNewBackend(0, (backend) => backend.measure({ way: "bare", count: ITEMS })),
  )
  const { first, second, later, hasWritten } = await inNewBackend(ITEMS, async (backend) => {
    let before = ""
    const first = await sync(backend, ITEMS, "first")
    const second = await sync(backend, ITEMS, "second", async () => (before = await backend.catalogueDigest()))
    const later: number[] = []
    for (let run = 0; run < 3; run++) later.push((await sync(backend, ITEMS, "later")).seconds)
    return { first, second, later, hasWritten: before !== (await backend.catalogueDigest()) }
  })
  const hooked = await inNewBackend(ITEMS, async (backend) => {
    await backend.measure({ way: "addHook", count: 0 })
    return sync(backend, ITEMS, "hooked")
  })
  expectAll(hooked, "created", ITEMS)
  expectAll(first, "created", ITEMS)
  expectAll(second, "unchanged", ITEMS)
  const rate = show("First import", ITEMS, first)
  const hookedRate = show("First import with a productsCreated hook", ITEMS, hooked)
  show("Run with no change", ITEMS, second)

  judge("first import, in times the speed of one by one", rate / oneByOne, "at least", 20)
  judge("the same with a hook", hookedRate / oneByOne, "at least", 20)
  judge("first import, in % of createProductsWorkflow's speed", (100 * rate) / bare, "at least", 70)
  judge("no change, in % of the first import's time", (100 * second.seconds) / first.seconds, "at most", 5)
  const percents = later.map((seconds) => `${((100 * seconds) / first.seconds).toPrecision(2)}%`)
  console.log(`       the next three such runs: ${percents.join(", ")}`)
  judge("no change, whether it wrote to the catalogue", Number(hasWritten), "at most", 0)
  judge(
    "ERPNext reads for 50 items, in the worse run",
    (50 * Math.max(first.reads, second.reads)) / ITEMS,
    "at most",
    1,
  )

  if (LARGE) {
    const large = await inNewBackend(LARGE, (backend) => sync(backend, LARGE, "large"))
    expectAll(large, "created", LARGE)
    judge(`time per item, against ${ITEMS} items`, rate / show("First import", LARGE, large), "at most", 1.5)
    judge(`peak memory, against ${ITEMS} items`, large.peakMb / first.peakMb, "at most", 1.5)
  }
  await Promise.all([erpnext.close(), rig.close()])
})
