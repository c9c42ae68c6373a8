import { createRequire } from "node:module"
import { join } from "node:path"
import { setTimeout as pause } from "node:timers/promises"
import type { CreateProductWorkflowInputDTO, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { createProductsWorkflow } from "@medusajs/medusa/core-flows"
import { adminClient } from "../../integration-tests/support/shop"
import { TASK_ROWS } from "../../integration-tests/support/tasks"
import { CATALOGUE_TASKS } from "../../src/catalogue/names"
import { affectedListings } from "../../src/erpnext/catalogue/read/affected-listings"
import { queueTouchedOrders } from "../../src/erpnext/orders/touched-orders"
import { TASKS } from "../../src/erpnext/tasks"
import type ErpnextModuleService from "../../src/modules/erpnext/service"
import { queueOf } from "../../src/queue/queue"
import { article } from "./catalogue"

export type Backend = { container: MedusaContainer; url: string; count: number }
/** It ends when it returns, unless it names an earlier time. */
export type Work = (endedAt: (time: Date) => void) => Promise<unknown>

async function productMaker(container: MedusaContainer): Promise<(index: number) => CreateProductWorkflowInputDTO> {
  const [profile] = await container.resolve(Modules.FULFILLMENT).listShippingProfiles()
  const [channel] = await container.resolve(Modules.SALES_CHANNEL).listSalesChannels()
  return (index) => {
    const { code: sku, title, text: description, price: amount, specifications } = article(index)
    return {
      ...{ title, description, status: "published", metadata: { item_code: sku, specifications } },
      ...{ shipping_profile_id: profile.id, sales_channels: [{ id: channel.id }] },
      options: [{ title: "Default", values: ["Default"] }],
      variants: [
        {
          title: "Default",
          sku,
          manage_inventory: true,
          options: { Default: "Default" },
          prices: [{ amount, currency_code: "eur" }],
        },
      ],
    }
  }
}

/** Each prepares what is not to be timed, and returns what is. */
export const WAYS = {
  /** One product and one price list at a time over the admin API, four in parallel. */
  async oneByOne({ container, url, count }: Backend): Promise<Work> {
    const [api, productOf] = [await adminClient(url), await productMaker(container)]
    let next = 0
    const work = async (): Promise<void> => {
      for (let index = next++; index < count; index = next++) {
        const { product } = await api.client.fetch<{ product: { variants: { id: string }[] } }>("/admin/products", {
          method: "POST",
          body: productOf(index),
        })
        const prices = [{ variant_id: product.variants[0].id, amount: article(index).price, currency_code: "eur" }]
        await api.admin.priceList.create({
          title: `Price ${index}`,
          description: "One price",
          type: "override",
          status: "active",
          prices,
        })
      }
    }
    return () => Promise.all([work(), work(), work(), work()])
  },

  /** Products with a variant and a price, but no stock level, collection, category or dated price. */
  async bare({ container, count }: Backend): Promise<Work> {
    const productOf = await productMaker(container)
    return async () => {
      for (let start = 0; start < count; start += 250) {
        const products = Array.from({ length: Math.min(250, count - start) }, (_, index) => productOf(start + index))
        await createProductsWorkflow(container).run({ input: { products } })
      }
    }
  },

  /** From now on, the backend is a host with a hook on new products. */
  async addHook(): Promise<Work> {
    return async () => createProductsWorkflow.hooks.productsCreated(() => undefined)
  },

  /** From now on, the backend does nothing about a change to the catalogue: no index, and no word to storefronts. */
  async stopIndexing(): Promise<Work> {
    const built = createRequire(join(process.cwd(), "package.json"))
    return async () => built("./src/catalogue/changes/sources").SOURCE_OF_EVENT.clear()
  },

  /** Until the index has every product. */
  async indexing({ container }: Backend): Promise<Work> {
    return async () => {
      // Events are gathered for a moment before they become tasks.
      do await pause(200)
      while (await queueOf(container).store.count(CATALOGUE_TASKS.INDEX))
    }
  },

  /** Two minutes in which only the schedules run, with one poll. A shop has one poll in five. */
  async idle({ container }: Backend): Promise<Work> {
    return () => Promise.all([container.resolve(Modules.WORKFLOW_ENGINE).run("job-erpnext-poll"), pause(120_000)])
  },

  /** What a deleted price and a deleted Delivery Note make the connector look up in its own tables. */
  async lookUps({ container, count }: Backend): Promise<Work> {
    return async () => {
      for (let index = 0; index < count; index++) {
        await affectedListings(container, [{ doctype: "Item Price", name: `gone-${index}` }])
        await queueTouchedOrders(container, [{ doctype: "Delivery Note", name: `gone-${index}` }], [])
      }
    }
  },

  /** "Sync now", until the run has ended. Returns its counts. */
  async sync({ container, url }: Backend): Promise<Work> {
    const api = await adminClient(url)
    const erpnext = container.resolve<ErpnextModuleService>("erpnext")
    if (!(await erpnext.getConnectedAt())) await api.client.fetch("/admin/erpnext/setup", { method: "POST" })
    while (await queueOf(container).store.count(TASKS.WRITE)) await pause(200)
    return async (endedAt) => {
      const { run } = await api.client.fetch<{ run: { id: string } }>("/admin/erpnext/runs", {
        method: "POST",
        body: { kind: "full" },
      })
      for (;;) {
        await pause(250)
        const { finished_at, error, counts } = await erpnext.retrieveErpnextRun(run.id, {
          select: ["finished_at", "error", "counts"],
        })
        if (!finished_at) continue
        endedAt(finished_at)
        return error ?? counts
      }
    }
  },

  /** Until no task is due. Returns when each kind was last seen. */
  async tasks({ container }: Backend): Promise<Work> {
    const kinds = `select distinct kind from (${TASK_ROWS}) task where is_due`
    return async () => {
      const lastSeen: Record<string, number> = {}
      for (; ; await pause(250)) {
        const { rows } = await container.resolve(ContainerRegistrationKeys.PG_CONNECTION).raw(kinds)
        if (!rows.length) return lastSeen
        for (const { kind } of rows) lastSeen[kind] = Date.now()
      }
    }
  },
}
