import { type ErpnextSimulator, startErpnextSimulator } from "../../integration-tests/simulators/erpnext/server"
import { MARK, readTestSite, requireTestSite } from "../lib/erpnext-test-site"

let erp: ErpnextSimulator
beforeAll(async () => void (erp = await startErpnextSimulator()))
afterAll(() => erp.close())

const keys = { TEST_ERPNEXT_API_KEY: "key", TEST_ERPNEXT_API_SECRET: "secret" }

it.each(["https://erp.example.com", "http://127.0.0.1.example.com", "http://localhost@example.com", "erp"])(
  "refuses the address %s",
  (TEST_ERPNEXT_URL) => expect(() => readTestSite({ ...keys, TEST_ERPNEXT_URL })).toThrow("must be on this machine"),
)

it("never takes a shop's own settings for a test site's", () => {
  expect(() => readTestSite(erp.env)).toThrow("Set TEST_ERPNEXT_URL")
})

it("accepts only a marked site that has no items, and writes nothing to find out", async () => {
  await expect(requireTestSite(erp.env)).rejects.toThrow("not marked as a test site")
  erp.site.insert("Note", { title: MARK })
  await requireTestSite(erp.env)
  erp.site.insert("Item", { item_code: "MUG", item_group: "Products" })
  await expect(requireTestSite(erp.env)).rejects.toThrow("already has Items")
  expect(erp.requests.filter(({ writes }) => writes)).toEqual([])
})
