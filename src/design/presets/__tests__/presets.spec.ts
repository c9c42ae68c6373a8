import { checkDesign } from "../../check/check-design"
import { walkDesign } from "../../nodes"
import { contentPageSlugs } from "../../pages"
import { presets } from "../presets"

describe.each(presets)("the $name preset", ({ document }) => {
  const text = JSON.stringify(document)

  it("is plain JSON with no error and no warning", () => {
    expect(JSON.parse(text)).toStrictEqual(document)
    expect(checkDesign(document)).toEqual({ errors: [], warnings: [] })
  })

  it("links only to pages that every shop with it has", () => {
    const known = ["/store", "/cart", "/account", ...contentPageSlugs(document).map((slug) => `/pages/${slug}`)]
    const links = [...text.matchAll(/(?:"href":"|\]\()([^")]*)/g)].map(([, href]) => href)
    expect(links.filter((href) => !known.includes(href))).toEqual([])
  })

  it("puts no words in a customer's mouth", () => {
    const feedback = walkDesign(document).filter(({ key }) => key.startsWith("VtFeedback"))
    expect(JSON.stringify(feedback.map(({ body }) => body))).not.toContain("quote")
  })
})
