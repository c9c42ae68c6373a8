import type { LaunchedChrome } from "chrome-launcher"
import { FLAGS } from "../../integration-tests/support/browser"
import { findChromium } from "../../integration-tests/support/chromium"
import { Failure } from "../../scripts/lib/failure"
import { percentile } from "../support/measure"

const RUNS = 5
const CATEGORIES = ["performance", "accessibility", "seo"]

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

type Scores = { performance: number; accessibility: number; seo: number; metrics: string; failed: string[] }

/** The run with the median performance of five, with Lighthouse's defaults, which are a mid-range phone on slow 4G. */
export async function mobileScores(url: string): Promise<Scores> {
  const { default: lighthouse } = await import("lighthouse")
  const { port, kill } = await launchForLighthouse()
  const runs: Scores[] = []
  for (let run = 0; run < RUNS; run++) {
    const { categories, audits, runtimeError } = (await lighthouse(url, { port, onlyCategories: CATEGORIES }))!.lhr
    if (runtimeError) throw new Failure(runtimeError.message)
    const counted = (name: string): { id: string; acronym?: string }[] =>
      categories[name].auditRefs.filter(({ weight }) => weight)
    const [performance, accessibility, seo] = CATEGORIES.map((name) => Math.round(100 * categories[name].score!))
    const metrics = counted("performance").map(({ id, acronym }) => `${acronym} ${audits[id].displayValue}`)
    const failed = [...counted("accessibility"), ...counted("seo")].flatMap(({ id }) =>
      audits[id].score === 0 ? id : [],
    )
    runs.push({ performance, accessibility, seo, metrics: metrics.join(", "), failed })
  }
  kill()
  const all = runs.map(({ performance }) => performance)
  const median = runs.find(({ performance }) => performance === percentile(all, 50))!
  return { ...median, metrics: `${median.metrics}; runs ${all.join(", ")}` }
}
