import { createElement as h } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { expand } from "../expand"

const Broken = () => {
  throw new Error("broken")
}
const Item = async ({ text }) => h("li", null, text)
const List = ({ children }) => h("ul", null, children)

describe("expanding a component", () => {
  it("draws what React would", async () => {
    const tree = h(
      List,
      null,
      "first",
      null,
      ["a", "b"].map((text) => h(Item, { key: text, text })),
    )
    expect(renderToStaticMarkup(await expand(tree, []))).toBe("<ul>first<li>a</li><li>b</li></ul>")
  })

  it("hands the caller an error from any depth, except from what is opaque", async () => {
    const tree = h(List, null, h("li", null, h(Broken)))
    await expect(expand(tree, [])).rejects.toThrow("broken")
    await expect(expand(tree, [Broken])).resolves.toMatchObject({ type: "ul" })
  })
})
