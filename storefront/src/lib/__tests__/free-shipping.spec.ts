import { freeShippingFor } from "../free-shipping"

const from = (value, operator = "gte") => ({ attribute: "item_total", operator, value: String(value) })
const free = (...price_rules) => ({ amount: 0, currency_code: "usd", price_rules })

function remaining(item_total: number, ...prices) {
  return freeShippingFor({ item_total, currency_code: "usd", region_id: "here" } as never, [{ prices }] as never)
    ?.remaining
}

describe("the way to free shipping", () => {
  it("is measured to the nearest threshold, in whole cents", () => {
    expect(remaining(19.99, free(from(100)), free(from(75)))).toBe(55.01)
  })

  it("ends at the threshold, or a cent above one that must be exceeded", () => {
    expect(remaining(75, free(from(75)))).toBe(0)
    expect(remaining(75, free(from(75, "gt")))).toBe(0.01)
  })

  it("is not promised by a discount, another currency or another region", () => {
    const elsewhere = free(from(50), { attribute: "region_id", operator: "eq", value: "there" })
    expect(
      remaining(10, { ...free(from(50)), amount: 1 }, { ...free(from(50)), currency_code: "eur" }, elsewhere),
    ).toBeUndefined()
  })
})
