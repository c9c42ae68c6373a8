import { launchBrowser } from "../../integration-tests/support/browser"
import { Failure } from "../../scripts/lib/failure"
import { freePort } from "../../scripts/lib/ports"
import { percentile } from "../support/measure"

const RUNS = 5

/** The median of five runs with Lighthouse's defaults, which are a mid-range phone on slow 4G. */
export async function mobileScore(url: string): Promise<{ score: number; metrics: string }> {
  const { default: lighthouse } = await import("lighthouse")
  const port = await freePort()
  const browser = await launchBrowser([`--remote-debugging-port=${port}`])
  const runs: { score: number; metrics: string }[] = []
  for (let run = 0; run < RUNS; run++) {
    const { categories, audits, runtimeError } = (await lighthouse(url, { port, onlyCategories: ["performance"] }))!.lhr
    if (runtimeError) throw new Failure(runtimeError.message)
    const metrics = categories.performance.auditRefs
      .filter(({ weight }) => weight)
      .map(({ id, acronym }) => `${acronym} ${audits[id].displayValue}`)
    runs.push({ score: Math.round(100 * categories.performance.score!), metrics: metrics.join(", ") })
  }
  await browser.close()
  const median = percentile(
    runs.map(({ score }) => score),
    50,
  )
  return runs.find(({ score }) => score === median)!
}
