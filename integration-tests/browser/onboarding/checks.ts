import { execFile } from "node:child_process"
import { promisify } from "node:util"
import type { Locator, Page } from "playwright-core"
import { ROOT } from "../../../scripts/lib/paths"

const run = promisify(execFile)

export function guideOn(page: Page) {
  return page.getByRole("region", { name: "Get started" })
}

/** Waits until the guide is drawn above everything else in the page's first column. */
export async function expectGuideAbove(page: Page, content: Locator) {
  await content.waitFor()
  await guideOn(page).and(page.locator(":first-child")).waitFor()
  const [guide, below] = [await guideOn(page).boundingBox(), await content.boundingBox()]
  expect(guide.y + guide.height).toBeLessThan(below.y)
}

/** Runs a snippet as it was copied, and answers what it printed. */
export async function runSnippet(kind: "cURL" | "JS SDK", code: string) {
  const [command, ...flags] = kind === "cURL" ? ["sh", "-c"] : [process.execPath, "--input-type=module", "--eval"]
  return (await run(command, [...flags, code], { cwd: ROOT, env: { PATH: process.env.PATH } })).stdout
}
