import { setTimeout as pause } from "node:timers/promises"
import type { Browser } from "playwright-core"
import { hero, openEditor, withHome } from "../integration-tests/browser/storefront-design/editor"
import { launchBrowser, newPage, signInToDashboard } from "../integration-tests/support/browser"
import { type Shop, startShop } from "../integration-tests/support/shop"
import { describeMachine, medians } from "./support/measure"

const SIZES = [10, 500]

type Tasks = Record<string, () => Promise<unknown>>

async function tasksAt(shop: Shop, browser: Browser, nodes: number): Promise<Tasks> {
  const page = await newPage(browser)
  await signInToDashboard(page, shop)
  const texts = Array.from({ length: nodes - 4 }, (_, index) => ({ RichText: { config: { text: `Text ${index}` } } }))
  const editor = await openEditor({ shop, page }, withHome(hero("Start", { className: "md:py-24" }), ...texts))
  await editor.previewReady()
  await editor.row("Hero").click()
  const heading = await editor.field("Heading").elementHandle()
  const painted = (): Promise<unknown> =>
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
  const frame = page.frames()[1]
  let edits = 0

  return {
    "an edit, until the preview shows it": async () => {
      await heading.fill(`Edit ${++edits}`)
      await frame.waitForFunction(`document.querySelector("h1").textContent === "Edit ${edits}"`)
    },
    "a keystroke in the form, until painted": async () => {
      await heading.press("x")
      await painted()
    },
    "selecting the next row, until painted": async () => {
      await page.evaluate(`document.querySelector("[role=treeitem][aria-selected=true]").focus()`)
      await page.keyboard.press(++edits % 2 ? "ArrowDown" : "ArrowUp")
      await painted()
    },
  }
}

async function measureEditor(shop: Shop, browser: Browser): Promise<void> {
  const [small, large] = [await tasksAt(shop, browser, SIZES[0]), await tasksAt(shop, browser, SIZES[1])]
  const rows = []
  for (const task of Object.keys(small)) {
    const [few, many] = await medians([small[task], large[task]])
    rows.push({
      task,
      [`${SIZES[0]} nodes, ms`]: Math.round(few),
      [`${SIZES[1]} nodes, ms`]: Math.round(many),
      ratio: Number((many / few).toFixed(1)),
    })
  }
  console.table(rows)
}

async function measurePublish(shop: Shop): Promise<void> {
  const post = (path: string, body: object): Promise<{ storefront_design: { id: string } }> =>
    shop.api.client.fetch(`/admin/storefront-designs${path}`, { method: "POST", body })
  const waits: number[] = []
  for (let round = 0; round < 10; round++) {
    const title = `Published ${round}`
    const { id } = (await post("", { name: title, document: withHome(hero(title, { className: "md:py-24" })) }))
      .storefront_design
    // Spreads the publishes over the second between two of the storefront's checks.
    await pause(round * 100)
    const began = performance.now()
    await post(`/${id}/publish`, { revision: 1 })
    while (!(await (await fetch(shop.storefrontUrl)).text()).includes(title)) await pause(20)
    waits.push(Math.round(performance.now() - began))
  }
  console.log(`From a publish until the storefront shows it, ms: ${waits.toSorted((a, b) => a - b).join(", ")}`)
}

async function run(): Promise<void> {
  console.log(describeMachine())
  const shop = await startShop()
  const browser = await launchBrowser()
  try {
    await measurePublish(shop)
    await measureEditor(shop, browser)
  } finally {
    await browser.close()
    await shop.stop()
  }
}

void run()
