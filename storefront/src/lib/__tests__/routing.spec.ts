import fc from "fast-check"
import { parseVisit } from "../links"
import { listingSearch, readListingQuery } from "../listing-query"
import { fromSegment, routeOf } from "../routing"

describe("the route of an address", () => {
  const route = (address: string, mayShare = true) => {
    const [, segment, ...rest] = routeOf(parseVisit(address), mayShare).split("/")
    return [fromSegment(segment), rest.join("/")]
  }

  it.each([
    ["/us?utm_source=x", "/us/", "catalogue/shared"],
    ["/us/store?page=2&sort=nonsense&x=1", "/us/store?page=2", "catalogue/shared"],
    ["/us/store?q=mug", "/us/store?q=mug", "catalogue"],
    ["/us/store?brand=B&brand=A&price_min=", "/us/store?brand=A&brand=B", "catalogue"],
    ["/us/products/mug?variant=1", "/us/products/mug", "catalogue"],
    ["/us/products/mug?design_preview=token", "/us/products/mug", "catalogue"],
    ["/us/account/reset-password?token=secret", "/us/account/reset-password", "account/reset-password"],
  ])("%s is %s in %s", (address, ...expected) => {
    expect(route(address)).toEqual(expected)
  })

  it("is never shared with a visitor who has a cart or an account", () => {
    expect(route("/us/store", false)).toEqual(["/us/store", "catalogue"])
  })
})

it("reads a listing's query back from its own address, whatever was in it", () => {
  const names = fc.constantFrom("q", "sort", "page", "brand", "filter.Größe", "price_min", "category", "__proto__")
  const values = fc.oneof(fc.string({ unit: "binary" }), fc.nat().map(String), fc.constant("0.000001"))
  const property = fc.property(fc.array(fc.tuple(names, values)), (pairs) => {
    const query = readListingQuery(new URLSearchParams(pairs))
    expect(readListingQuery(new URLSearchParams(listingSearch(query)))).toEqual(query)
  })
  fc.assert(property, { seed: 1 })
})
