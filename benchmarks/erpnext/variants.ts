import { Failure } from "../../scripts/lib/failure"
import { TASKS } from "../../src/erpnext/tasks"
import { judge } from "../support/measure"
import { type Bench, expectAll, inNewBackend, profileOf, show, sync } from "./bench"
import { fillSiteWithVariants } from "./catalogue"
import type { Backend } from "./measured-backend"

const UNFINISHED = `
  select (select count(*) from erpnext_failure) + count(*) as count
  from erpnext_item_link link join product on product.id = link.product_id left join product_variant variant on variant.id = link.variant_id
  where product.thumbnail is null or (not link.is_main and variant.thumbnail is null)`

/** Until no task is due and no webhook is on its way. Returns when each kind of task was last seen. */
async function allDone({ erpnext: { site } }: Bench, backend: Backend, profile?: string): Promise<Record<string, number>> {
  const lastSeen = {}
  for (let delivered = -1, round = 0; delivered !== site.webhooks.deliveries.length; round++) {
    delivered = site.webhooks.deliveries.length
    const { result } = await backend.measure({
      way: "tasks",
      count: 0,
      profile: round ? undefined : profile,
    })
    Object.assign(lastSeen, result)
    await site.webhooks.delivered()
  }
  return lastSeen
}

async function requireComplete({ erpnext: { site }, rig }: Bench): Promise<void> {
  const [{ count }] = (await rig.sql(UNFINISHED)) as { count: string }[]
  const unwritten = ["Website Item", "Item Price"]
    .flatMap((doctype) => site.table(doctype).all())
    .filter((doc) => !doc.medusa_id)
  if (Number(count) || unwritten.length)
    throw new Failure(`${count} records failed or lack a picture, and ${unwritten.length} documents lack their id.`)
}

/** The whole import, with the webhooks that ERPNext sends for each id that is written back. */
export async function measureVariants(bench: Bench, items: number): Promise<void> {
  const { site, requests } = bench.erpnext
  const downloads = (): number =>
    requests.filter(({ method, path }) => method === "GET" && path.startsWith("/files/")).length
  let made = { products: 0, pictures: 0 }
  await inNewBackend(
    bench,
    () => (made = fillSiteWithVariants(site, items)),
    async (backend) => {
      let began = 0
      const first = await sync(bench, backend, "variants", () => {
        site.webhooks.lost = false
        began = Date.now()
      })
      expectAll(first, "created", made.products)
      show(`With variants and pictures, until ${made.products} products are for sale`, items, first)
      const lastSeen = await allDone(bench, backend, profileOf("tasks"))
      const after = (time: number): string => `${((time - began) / 1000).toFixed(1)} s`
      console.log(`       all is done after ${after(Date.now())}, with ${site.webhooks.deliveries.length} webhooks`)
      console.log(`       ${made.pictures} pictures after ${after(lastSeen[TASKS.PICTURES])}`)
      console.log(`       ${requests.filter(({ writes }) => writes).length} ids after ${after(lastSeen[TASKS.WRITE])}`)
      await requireComplete(bench)
      judge("downloads for each picture", downloads() / made.pictures, "at most", 1)

      const second = await sync(bench, backend, "variants-again")
      await allDone(bench, backend)
      expectAll(second, "unchanged", made.products)
      show("The same with no change", items, second)
      judge("no change, pictures downloaded", downloads(), "at most", 0)
    },
  )
}
