import { localizeHref, parseVisit } from "../links"

describe("a link in the shop", () => {
  const visit = parseVisit("/de/products/mug?variant=1")

  it.each([
    ["/", "/de"],
    ["/store?q=a#top", "/de/store?q=a#top"],
    ["pages/about", "/de/pages/about"],
    ["?variant=2", "/de/products/mug?variant=2"],
    ["/fr/store", "/fr/store"],
    ["/../..//example.com", "/de/example.com"],
    ["#details", "#details"],
    ["mailto:shop@example.com", "mailto:shop@example.com"],
  ])("%s leads to %s", (href, expected) => {
    expect(localizeHref(href, visit)).toBe(expected)
  })

  it("carries a preview's token only while it stays in the shop", () => {
    const preview = parseVisit("/de?design_preview=abc")
    expect(localizeHref("/store?q=a#top", preview)).toBe("/de/store?q=a&design_preview=abc#top")
    for (const href of ["https://example.com/", "HTTP://example.com", "//example.com", "tel:123"]) {
      expect(localizeHref(href, preview)).toBe(href)
    }
  })
})
