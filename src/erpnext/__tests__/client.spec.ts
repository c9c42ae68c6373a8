import { inspect } from "node:util"
import { z } from "@medusajs/framework/zod"
import { type ErpnextSimulator, startErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"
import { readSettings } from "../../config/settings"
import { ErpnextClient } from "../client/client"
import { toRefusal } from "../client/error"
import { named } from "../client/fields"
import refusals from "./recordings/refusals.json"

let erp: ErpnextSimulator
const connect = (options = {}) =>
  new ErpnextClient({
    url: erp.url,
    apiKey: erp.env.ERPNEXT_API_KEY,
    apiSecret: erp.env.ERPNEXT_API_SECRET,
    retryDelayMs: 1,
    ...options,
  })

beforeAll(async () => void (erp = await startErpnextSimulator()))
beforeEach(() => erp.reset())
afterAll(() => erp.close())

it.each([
  ["error-401-bad-secret", "ERPNext refused the API key.", true],
  [
    "error-403-list",
    "User sales@example.com does not have doctype access via role permission for document Website Item",
    false,
  ],
  ["error-417-link", "Could not find Item Group: Nope", false],
  ["error-417-mandatory", "Error: Value missing for Item: Item Group", false],
  ["error-417-traceback-off", "Could not find Item Group: Nope", false],
  ["error-417-no-message-traceback-off", "ERPNext answered 417 ValidationError.", false],
  ["error-429", "ERPNext's rate limit is used up.", true],
  ["error-503-maintenance", "ERPNext is in maintenance or overloaded.", true],
  ["item-delete-linked", expect.stringMatching(/^Cannot delete or cancel because Item NEW-1 is linked[^<]*$/), false],
  ["error-doctype-missing-get", "No module named 'frappe.core.doctype.nope'", true],
])("reads the recorded %s", (name, message, transient) => {
  expect(toRefusal(refusals[name].status, refusals[name].body)).toMatchObject({ message, transient })
})

it("repeats a read after an outage and a cut connection, and waits as Retry-After asks", async () => {
  erp.faults.push({ status: 503 }, { drop: "before" }, { status: 429, headers: { "Retry-After": "1" } })
  const began = Date.now()
  expect(await connect().list("Price List", named)).toHaveLength(2)
  expect(erp.requests).toHaveLength(4)
  expect(Date.now() - began).toBeGreaterThanOrEqual(990)
})

it("sends a write once, even when its reply is lost", async () => {
  erp.faults.push({ drop: "after" })
  await expect(connect().insert("Brand", { brand: "One" }, named)).rejects.toMatchObject({
    status: undefined,
    transient: true,
  })
  expect([erp.requests.length, erp.site.find("Brand").length]).toEqual([1, 1])
})

it("takes a document that another worker has deleted for deleted, but not a refusal or a proxy's 404", async () => {
  const { name } = await connect().insert("Brand", { brand: "One" }, named)
  erp.faults.push({ status: 404, body: "Not found" }, refusals["item-delete-linked"])
  await expect(connect().remove("Brand", name)).rejects.toMatchObject({ status: 404 })
  await expect(connect().remove("Brand", name)).rejects.toMatchObject({ status: 417 })

  await Promise.all([connect().remove("Brand", name), connect().remove("Brand", name)])
  expect(erp.site.find("Brand")).toEqual([])
})

it("gives up on a site that does not answer, with an error that holds no secret", async () => {
  erp.faults.push({ before: () => new Promise(() => {}), times: Infinity })
  const error = await connect({ timeoutMs: 30 })
    .list("Item", named)
    .catch((thrown) => thrown)
  expect(error.message).toContain("did not answer in time")
  expect(inspect([error, connect()], { depth: 9, showHidden: true })).not.toContain(erp.env.ERPNEXT_API_SECRET)
})

it("follows no redirect, and refuses a reply of another shape", async () => {
  erp.faults.push({ status: 302, body: "", headers: { Location: `${erp.url}/elsewhere` } }, { status: 200, body: {} })
  await expect(connect().list("Item", named)).rejects.toMatchObject({
    status: 302,
    advice: expect.stringContaining("ERPNEXT_URL"),
  })
  await expect(connect().list("Item", named)).rejects.toThrow("not understood")
  await expect(connect().list("Price List", z.object({ currency: z.number() }))).rejects.toThrow("message.0.currency")
  expect(erp.requests).toHaveLength(3)
})

it("pages without skipping a row when earlier ones are deleted, and reaches awkward names", async () => {
  const names = ["50% off", "A/B 10/", "a#b?c&d+e", "Größe ☕", 'x "y"']
  for (const brand of names) erp.site.insert("Brand", { brand })
  const seen: string[] = []
  for await (const page of connect().pages("Brand", named, { limit: 2 })) {
    for (const { name } of page) {
      seen.push((await connect().get("Brand", name, named))!.name)
      erp.site.remove("Brand", name)
    }
  }
  expect(seen.sort()).toEqual(names.sort())
  expect(await connect().get("Brand", names[0], named)).toBeNull()
})

it("is off without settings, and names the variable that is missing or wrong", () => {
  expect(readSettings({}).erpnext.url).toBeUndefined()
  expect(() => readSettings({ ...erp.env, ERPNEXT_WEBHOOK_SECRET: "" })).toThrow(
    "ERPNEXT_WEBHOOK_SECRET must be set too",
  )
  expect(() => readSettings({ ...erp.env, ERPNEXT_NIGHTLY_SCHEDULE: "at night" })).toThrow(
    "ERPNEXT_NIGHTLY_SCHEDULE must be a cron",
  )
})
