import { readFileSync } from "node:fs"
import { join } from "node:path"
import S3rver from "s3rver"
import { freePort } from "../../scripts/lib/ports"
import { createTempDir } from "../../scripts/lib/temp-dir"
import { hero, withHome } from "../browser/storefront-design/editor"
import { listItem } from "../simulators/erpnext/listing"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { startFacebookSimulator } from "../simulators/facebook/server"
import { client, euroRegion, postWebhook, readyCart, syncCatalogue, variantOf } from "../support/clients"
import { type Cluster, startCluster } from "../support/cluster"
import { eventually, until } from "../support/eventually"
import { noSchedules } from "../support/rig"
import { TASK_ROWS } from "../support/tasks"
import { rateLimits } from "./rate-limits"

const SKUS = Array.from({ length: 20 }, (_, index) => `ITEM-${index}`)
const PERSON = { id: "1001", first_name: "Test", last_name: "Shopper", email: "shopper@example.com" }

const bucket = createTempDir("bucket")
let cluster: Cluster, erpnext, facebook, s3, a, b

async function createDesign(server, title) {
  return (await server.admin("/storefront-designs", { name: title, document: withHome(hero(title)) })).storefront_design
}

async function expectEverywhere(title) {
  for (const { store, storefrontUrl } of cluster.servers) {
    expect((await store("/storefront-design")).design.pages.Home).toEqual([hero(title)])
    await until(async () => (await (await fetch(storefrontUrl)).text()).includes(title))
  }
}

beforeAll(async () => {
  erpnext = await startErpnextSimulator()
  facebook = await startFacebookSimulator({ people: [PERSON] })
  const port = await freePort()
  const configureBuckets = [{ name: "shop" }]
  s3 = new S3rver({ address: "127.0.0.1", port, directory: bucket.path, silent: true, configureBuckets })
  await s3.run()

  cluster = await startCluster(2, {
    ...{ ...erpnext.env, ...facebook.env, ...noSchedules(), ERPNEXT_NIGHTLY_SCHEDULE: "* * * * *" },
    ...{ RATE_LIMITS: "on", TRUSTED_PROXIES: "127.0.0.1, ::1" },
    ...{ S3_BUCKET: "shop", S3_REGION: "us-east-1", S3_ACCESS_KEY_ID: "S3RVER", S3_SECRET_ACCESS_KEY: "S3RVER" },
    ...{ S3_ENDPOINT: `http://127.0.0.1:${port}`, S3_FILE_URL: `http://127.0.0.1:${port}/shop` },
  })
  ;[a, b] = cluster.servers
  facebook.app.redirectUris.push(`${a.url}/store/auth/facebook/cb`)

  for (const sku of SKUS) listItem(erpnext.site, sku, { price: 10, stock: 100 })
  await a.admin("/erpnext/setup", {})
  expect((await syncCatalogue(b.admin)).status).toBe("succeeded")
})

afterAll(async () => {
  await cluster?.stop()
  await Promise.all([erpnext.close(), facebook.close(), s3.close()])
  bucket.remove()
})

it("serves nothing but its health from the worker", async () => {
  expect((await fetch(`${cluster.worker.BACKEND_URL}/health`)).status).toBe(200)
  expect((await fetch(`${cluster.worker.BACKEND_URL}/storefront-key`)).status).toBe(404)
  await expect(fetch(cluster.worker.STOREFRONT_URL)).rejects.toThrow("fetch failed")
})

it("keeps an admin who signed in on one server signed in on the other", async () => {
  const session = await fetch(`${a.url}/auth/session`, {
    method: "POST",
    headers: { authorization: `Bearer ${a.token}` },
  })
  // The headers are sent before the session is in Redis. The body's end comes after.
  await session.arrayBuffer()
  const cookie = session.headers.get("set-cookie").split(";")[0]

  expect((await client(b.url, { cookie })("/admin/users/me")).user.email).toBe("admin@example.com")
})

it("ends on one server a Facebook sign-in that began on the other, and only once", async () => {
  const { location } = await a.store("/auth/facebook", {})
  const body = new URLSearchParams({ person: PERSON.id, share_email: "on" })
  const answer = await fetch(location, { method: "POST", body, redirect: "manual" })
  const callback = `/store/auth/facebook/cb${new URL(answer.headers.get("location")).search}`

  const { token } = await client(b.url)(callback)

  const { customer } = await client(a.url, { ...a.keyHeader, authorization: `Bearer ${token}` })("/store/customers/me")
  expect(customer.email).toBe(PERSON.email)
  await expect(client(a.url)(callback)).rejects.toThrow(/^401/)
})

it("puts an upload in the bucket", async () => {
  const body = new FormData()
  body.append("files", new Blob(["a picture"], { type: "image/png" }), "summer sale.png")
  const headers = { authorization: `Bearer ${b.token}` }
  const [{ url }] = (await (await fetch(`${b.url}/admin/uploads`, { method: "POST", body, headers })).json()).files

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/shop\/summer%20sale-\w+\.png$/)
  expect(await (await fetch(url)).text()).toBe("a picture")
})

it("shows a publish on both servers and both storefronts", async () => {
  for (const [server, title] of [
    [a, "Published on the first"],
    [b, "Published on the second"],
  ]) {
    const { id, revision } = await createDesign(server, title)
    await server.admin(`/storefront-designs/${id}/publish`, { revision })
    await expectEverywhere(title)
  }
})

describe("while the jobs' minute comes up", () => {
  let scheduled
  beforeAll(async () => {
    scheduled = await createDesign(a, "Published by the worker")
    const publish_at = new Date(Date.now() + 3000).toISOString()
    await b.admin(`/storefront-designs/${scheduled.id}/schedule`, { revision: scheduled.revision, publish_at })
  })

  it("applies every webhook once, though each arrives at both servers", async () => {
    erpnext.site.webhooks.lost = true
    const bodies = SKUS.flatMap((item_code, index) => {
      const [{ name }] = erpnext.site.find("Item Price", { item_code })
      erpnext.site.update("Item Price", name, { price_list_rate: 20 + index })
      const listing = listItem(erpnext.site, `NEW-${index}`, { price: 5, stock: 1 })
      return [
        { doctype: "Item Price", name, item_code },
        { doctype: "Website Item", name: listing.name },
      ]
    })
    erpnext.site.webhooks.lost = false
    // A nightly run would bring the same changes, so until the webhooks have, ERPNext refuses it.
    erpnext.faults.push({ when: ({ path }) => path.endsWith(".get_count"), status: 417, times: Infinity })
    const secret = erpnext.env.ERPNEXT_WEBHOOK_SECRET
    const sent = bodies.flatMap((body) => [a, b].map(({ url }) => postWebhook(url, JSON.stringify(body), secret)))
    expect(new Set(await Promise.all(sent))).toEqual(new Set([200]))

    const region = await euroRegion(b.store)
    for (const [index, sku] of SKUS.entries()) {
      await until(async () => (await variantOf(b.store, sku, region)).calculated_price.calculated_amount === 20 + index)
    }
    await until(async () => (await cluster.rig.sql(`${TASK_ROWS} and name like '%.saved'`)).length === 0)
    erpnext.faults.length = 0
    const titles = await cluster.rig.sql("select title from product where title like 'NEW-%' and deleted_at is null")
    expect(titles.map(({ title }) => title).sort()).toEqual(SKUS.map((_, index) => `NEW-${index}`).sort())
  })

  it("sends every order once, though both servers are asked to send it too", async () => {
    const carts = []
    for (const [index, sku] of SKUS.slice(0, 6).entries())
      carts.push(await readyCart(a.store, { sku, email: `buyer${index % 2}@example.com` }))
    const orders = await Promise.all(
      carts.map(async (cart, index) => {
        const { order } = await cluster.servers[index % 2].store(`/carts/${cart}/complete`, {})
        if (index < 3) await Promise.all([a, b].map(({ admin }) => admin(`/orders/${order.id}/erpnext`, {})))
        return order
      }),
    )

    await eventually(async () => {
      expect(await cluster.rig.sql("select from erpnext_order_link where read_at is not null")).toHaveLength(
        orders.length,
      )
      expect(await cluster.rig.sql(`${TASK_ROWS} and name like 'erpnext.order%'`)).toEqual([])
    })
    const sent = erpnext.site.find("Sales Order").map((doc) => [doc.medusa_order_id, doc.docstatus, doc.grand_total])
    expect(sent.sort()).toEqual(orders.map(({ id, total }) => [id, 1, total]).sort())
    expect(new Set(erpnext.site.find("Sales Order").map(({ customer }) => customer)).size).toBe(2)
  })

  it("publishes a scheduled design once", async () => {
    const versions = async () => (await a.admin(`/storefront-designs/${scheduled.id}/versions`)).versions
    await until(async () => (await versions()).length, 90)

    await eventually(() => expectEverywhere("Published by the worker"), 5)
    expect(await versions()).toHaveLength(1)
  })

  it("starts the nightly run once each time that it is due", async () => {
    const minutes = await eventually(async () => {
      const rows = await cluster.rig.sql(
        "select count(*)::int as runs from erpnext_run where trigger = 'nightly' and finished_at is not null group by date_trunc('minute', created_at)",
      )
      expect(rows).not.toEqual([])
      return rows
    }, 90)
    expect(minutes).toEqual(minutes.map(() => ({ runs: 1 })))
  })
})

describe("rate limits", () => rateLimits(() => cluster))

it("runs subscribers on the worker alone, and logs no secret", () => {
  const logs = [0, 1, 2].map((index) =>
    readFileSync(join(cluster.rig.folder, `machine-${index}/logs/backend.log`), "utf8"),
  )

  expect(logs.map((log) => log.includes("Processing order.placed"))).toEqual([false, false, true])
  for (const secret of [
    new URL(cluster.redis.url).password,
    cluster.rig.env.JWT_SECRET,
    erpnext.env.ERPNEXT_API_SECRET,
  ])
    expect(logs.join()).not.toContain(secret)
})
