import { listTemplate } from "../../simulators/erpnext/listing"
import type { Shop } from "./shop"

export function faultsSuite(shop: Shop) {
  it("never takes a refusal, an outage or a page of HTML for an empty catalogue, no prices or no stock", async () => {
    shop.list("MUG")
    await shop.sync()
    const faults = {
      "refused the API key": { status: 401 },
      "denied access": { status: 403 },
      maintenance: { status: 503, headers: { "Retry-After": "600" } },
      "not understood": { status: 200, body: "<html>Sign in</html>" },
    }
    for (const doctype of ["Website Item", "Item Price", "Bin"]) {
      for (const [message, fault] of Object.entries(faults)) {
        const when = (request) => request.doctype === doctype && request.args.limit_page_length !== 1
        shop.erp.faults.splice(0, 1, { ...fault, when, times: Infinity })
        expect(await shop.sync()).toMatchObject({ status: "failed", error: expect.stringContaining(message) })
      }
    }
    shop.erp.faults.length = 0
    shop.site.update("Price List", "Standard Selling", { enabled: 0 })
    expect((await shop.sync()).error).toContain("is disabled")
    expect(await shop.offer("MUG")).toEqual({ price: 10, quantity: 5 })
  })

  it("records a bad item, syncs the rest, and clears the record on Retry", async () => {
    shop.list("FIRST")
    const bad = shop.list("BAD", { price: 1, website: { short_description: "a\u0000b" } })
    shop.list("LAST")
    listTemplate(shop.site, "SET", {
      "SAMPLE-MUG-SAGE": { values: { Part: "Mug" } },
      [(await shop.graph("product", ["variants.sku"], { handle: "ribbed-vase" }))[0].variants[0].sku]: {
        values: { Part: "Vase" },
      },
    })
    expect(await shop.sync()).toMatchObject({ status: "succeeded", counts: { created: 2, failed: 2 } })

    const failures = await shop.failures()
    expect(failures.find(({ title }) => title.includes("SET"))).toMatchObject({
      message: expect.stringContaining("is already used by"),
      retry_at: null,
    })
    const { id, erpnext_url } = failures.find(({ docname }) => docname === bad.name)
    expect(erpnext_url).toBe(`${shop.erp.url}/app/website-item/${bad.name}`)
    expect((await shop.post(`/erpnext/failures/${id}/retry`)).failure.attempts).toBe(2)

    shop.site.update("Website Item", bad.name, { short_description: "ab" })
    expect(await shop.post(`/erpnext/failures/${id}/retry`)).toEqual({ failure: null })
    expect((await shop.offer("BAD")).price).toBe(1)
    await shop.remove(`/erpnext/failures/${(await shop.failures())[0].id}`)
    expect(await shop.failures()).toEqual([])
  })
}
