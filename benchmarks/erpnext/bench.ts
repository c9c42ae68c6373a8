import { loadavg } from "node:os"
import type { Site } from "../../integration-tests/simulators/erpnext/core/site"
import type { ErpnextSimulator } from "../../integration-tests/simulators/erpnext/server"
import type { Rig } from "../../integration-tests/support/rig"
import { Failure } from "../../scripts/lib/failure"
import type { Measured } from "./backend"
import { type Backend, startMeasuredBackend } from "./measured-backend"

export type Bench = { erpnext: ErpnextSimulator; rig: Rig }

export const profileOf = (name: string): string | undefined =>
  process.env.BENCH_PROFILES && `${process.env.BENCH_PROFILES}/${name}.cpuprofile`

/** Returns the items a second. */
export function show(name: string, count: number, { seconds, cpuSeconds, peakMb }: Measured): number {
  const figures = `${seconds.toFixed(2)} s, ${(count / seconds).toFixed(1)} a second, ${cpuSeconds.toFixed(1)} s of CPU, peak ${Math.round(peakMb)} MB`
  console.log(`${name}, ${count} items: ${figures} (load ${loadavg()[0].toFixed(1)})`)
  return count / seconds
}

export function expectAll({ result }: Measured, outcome: string, count: number): void {
  if ((result as Record<string, number>)[outcome] !== count)
    throw new Failure(`Not all were ${outcome}: ${JSON.stringify(result)}`)
}

/** With a new site too, whose webhooks are lost unless `fill` says otherwise. */
export async function inNewBackend<Result>(
  { erpnext, rig }: Bench,
  fill: (site: Site) => unknown,
  use: (backend: Backend) => Promise<Result>,
): Promise<Result> {
  erpnext.reset()
  erpnext.site.webhooks.lost = true
  fill(erpnext.site)
  const backend = await startMeasuredBackend(rig, erpnext.env)
  return use(backend).finally(backend.stop)
}

export async function sync(
  { erpnext }: Bench,
  backend: Backend,
  name: string,
  onStart?: () => unknown,
): Promise<Measured & { reads: number }> {
  const measured = await backend.measure({ way: "sync", count: 0, profile: profileOf(name) }, async () => {
    await onStart?.()
    erpnext.requests.length = 0
  })
  return { ...measured, reads: erpnext.requests.filter(({ writes }) => !writes).length }
}
