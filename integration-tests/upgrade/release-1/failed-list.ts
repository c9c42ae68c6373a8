import type { Upgraded } from "../open-release"
import { soon } from "./look-up"

export function failedListSuite(shop: Upgraded) {
  const failures = async () => (await shop.admin("/erpnext/failures")).failures
  const price = () => shop.site.find("Item Price", { item_code: "SPOON" })[0]

  it("keeps only the ids that ERPNext refused, unwritten", async () => {
    await soon(async () => expect(await failures()).toMatchObject([{ docname: price().name }]))
    expect(price().medusa_price_id).toBeNull()
  })

  it("writes those on Retry, which leaves nothing waiting", async () => {
    const { id } = (await failures()).find(({ docname }) => docname === price().name)
    await shop.admin(`/erpnext/failures/${id}/retry`, {})
    await soon(async () => {
      expect(price().medusa_price_id).toMatch(/^price_/)
      expect(await failures()).toEqual([])
      expect((await shop.admin("/erpnext/status")).status.pending_writes).toBe(0)
    })
  })
}
