import pLimit from "p-limit"
import { postWebhook } from "../support/clients"
import { seeded } from "./random"
import type { Scenario } from "./run"
import { checkOut, cleanTrade, editCatalogue, importAll, TRADE } from "./trade"

const WEBHOOKS = 10_000

export const webhookStorm: Scenario = {
  stage: TRADE,
  clean: cleanTrade,
  async faulty(stage) {
    const { url, erpnext, settle } = stage
    const { webhooks } = erpnext.site
    await importAll(stage)
    await checkOut(stage)
    await settle()
    const earlier = webhooks.deliveries.map(({ body }) => body)

    // The edits' own webhooks go astray, so only the storm can bring their changes. No poll helps.
    const held: string[] = []
    Object.assign(webhooks, { deliver: async (_webhook, body: string) => void held.push(body) })
    await editCatalogue(stage, 0)
    await webhooks.delivered()
    Reflect.deleteProperty(webhooks, "deliver")

    const random = seeded("webhook-storm")
    const repeats = Array.from({ length: WEBHOOKS - held.length }, () => random.pick(random.pick([held, earlier])))
    const limit = pLimit(16)
    const began = performance.now()
    const statuses = await Promise.all(
      random
        .shuffle([...held, ...repeats])
        .map((body) => limit(() => postWebhook(url, body, erpnext.env.ERPNEXT_WEBHOOK_SECRET))),
    )
    const sent = performance.now()
    const refused = statuses.filter((status) => status !== 200)
    if (refused.length)
      throw new Error(`${refused.length} webhooks were answered ${[...new Set(refused)].join(" or ")}.`)
    await settle({ help: false })
    const [sending, after] = [sent - began, performance.now() - sent].map((ms) => Math.round(ms / 1000))
    return `${WEBHOOKS} webhooks (${new Set([...held, ...repeats]).size} different) taken in ${sending} s, and all applied ${after} s later`
  },
}
