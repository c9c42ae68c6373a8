import { renderBody, sign } from "../../../integration-tests/simulators/erpnext/core/webhooks"
import { upload } from "../../../integration-tests/simulators/erpnext/doctypes/files"
import { moveStock } from "../../../integration-tests/simulators/erpnext/doctypes/stock"
import { listItem } from "../../../integration-tests/simulators/erpnext/listing"
import { type ErpnextSimulator, startErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"
import { isSigned } from "../client/signature"
import exchanges from "./recordings/exchanges.json"
import webhook from "./recordings/webhook.json"
import { replay } from "./replay"

// The recordings are from ERPNext 15.71, trimmed to the fields that the connector depends on.

let erp: ErpnextSimulator
beforeAll(async () => {
  erp = await startErpnextSimulator()
  erp.site.clockOffsetMs = Date.parse("2026-12-20T06:00:00Z") - Date.now()
  erp.site.webhooks.lost = true
  for (const item_code of ["BULK-00", "BULK-21"]) erp.site.insert("Item", { item_code, item_group: "Products" })
  erp.site.put("Warehouse", "Stores - AT", { name: "Stores - AT" })
  upload(erp.site, "/files/blue mug ü.png", Buffer.from("picture"))
})
afterAll(() => erp.close())

describe("the simulator answers as ERPNext did, in this order", () => replay(() => erp, exchanges))

it("writes and signs a webhook's body as ERPNext did, and the connector accepts that signature", () => {
  expect(renderBody(webhook.template, JSON.parse(webhook.body))).toBe(webhook.body)
  expect(sign(webhook.body, webhook.secret)).toBe(webhook.signature)
  expect(isSigned(Buffer.from(webhook.body), webhook.signature, webhook.secret)).toBe(true)
  expect(renderBody('{"title": "{{ doc.item_name }}"}', JSON.parse(webhook.body))).toBeNull()
})

it("hides a rename and a saved price list from `modified`, as ERPNext does", () => {
  const { site } = erp
  const before = listItem(site, "OLD", { price: 1 })
  moveStock(site, "OLD", { actual: 1 })
  site.rename("Item", "OLD", "NEW")
  expect(site.get("Website Item", before.name)).toMatchObject({ item_code: "NEW", modified: before.modified })

  const [price] = site.find("Item Price", { item_code: "NEW" })
  site.update("Price List", "Standard Selling", {})
  expect(String(site.get("Item Price", price.name).modified) < String(price.modified)).toBe(true)
})
