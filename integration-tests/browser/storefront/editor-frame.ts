import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import type { Page } from "playwright-core"
import { MESSAGE_SOURCE } from "../../../src/design/preview-protocol"
import { until } from "../../support/eventually"

const HOST_PAGE = `<!doctype html><iframe style="width: 1200px; height: 700px"></iframe>
<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>`

/** A page that frames the storefront as the editor does, on another site: 127.0.0.1 is not localhost. */
export async function startEditorSite() {
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(HOST_PAGE))
  await once(server.listen(0, "127.0.0.1"), "listening")
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  async function open(page: Page, url: string) {
    await page.goto(origin)
    await page.locator("iframe").evaluate((frame: HTMLIFrameElement, src) => (frame.src = src), url)
    const take = (type: string) => page.evaluate(`heard.splice(0).find(({ type }) => type === "${type}")`)
    return {
      frame: page.frameLocator("iframe"),
      tell: (message: object) =>
        page.evaluate((data) => frames[0].postMessage(data, "*"), { ...message, source: MESSAGE_SOURCE }),
      async hear(type: string) {
        let message
        await until(async () => Boolean((message = await take(type))))
        return message
      },
    }
  }
  return { origin, open, stop: () => server.close().closeAllConnections() }
}
