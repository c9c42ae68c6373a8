import type { LaunchedChrome } from "chrome-launcher"
import { FLAGS } from "../../integration-tests/support/browser"
import { findChromium } from "../../integration-tests/support/chromium"
import { Failure } from "../../scripts/lib/failure"
import { percentile } from "../support/measure"

const RUNS = 5

// Chromium draws its address bar's popups as web pages, which costs more processor time than the page under test.
const BROWSER_PAGES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI"

/** As Lighthouse's own command does. Playwright would attach to every page and add its scripts to the timings. */
async function launchForLighthouse(): Promise<LaunchedChrome> {
  const { launch, Launcher } = await import("chrome-launcher")
  const { executablePath, env } = await findChromium()
  const defaults = Launcher.defaultFlags().map((flag) =>
    flag.startsWith("--disable-features=") ? `${flag},${BROWSER_PAGES}` : flag,
  )
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : []
  const chromeFlags = [...defaults, ...FLAGS, ...asRoot, "--headless"]
  return launch({ chromePath: executablePath, envVars: env, ignoreDefaultFlags: true, chromeFlags })
}

/** The median of five runs with Lighthouse's defaults, which are a mid-range phone on slow 4G. */
export async function mobileScore(url: string): Promise<{ score: number; metrics: string }> {
  const { default: lighthouse } = await import("lighthouse")
  const { port, kill } = await launchForLighthouse()
  const runs: { score: number; metrics: string }[] = []
  for (let run = 0; run < RUNS; run++) {
    const { categories, audits, runtimeError } = (await lighthouse(url, { port, onlyCategories: ["performance"] }))!.lhr
    if (runtimeError) throw new Failure(runtimeError.message)
    const metrics = categories.performance.auditRefs
      .filter(({ weight }) => weight)
      .map(({ id, acronym }) => `${acronym} ${audits[id].displayValue}`)
    runs.push({ score: Math.round(100 * categories.performance.score!), metrics: metrics.join(", ") })
  }
  kill()
  const median = percentile(
    runs.map(({ score }) => score),
    50,
  )
  const { metrics } = runs.find(({ score }) => score === median)!
  return { score: median, metrics: `${metrics}; runs ${runs.map(({ score }) => score).join(", ")}` }
}
