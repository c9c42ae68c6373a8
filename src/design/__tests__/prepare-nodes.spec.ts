import { flatten, prepareNodes } from "../prepare-nodes"

const keysOf = (layout) => flatten(prepareNodes({ layout, pages: {} }, "layout")).map(({ key }) => key)

describe("the nodes to draw", () => {
  it.each([
    ["is missing", []],
    ["is hidden", [{ PropsChildren: { hidden: true } }]],
    ["is in a hidden section", [{ Section: { hidden: true, children: [{ PropsChildren: {} }] } }]],
    ["comes twice", [{ PropsChildren: {} }, { PropsChildren: {} }]],
  ])("have the page once, above the footer, when PropsChildren %s", (_case, nodes) => {
    expect(keysOf([...nodes, { Footer: {} }])).toEqual(["PropsChildren", "Footer"])
  })

  it("never put the page in the header, or inside a page", () => {
    expect(
      prepareNodes({ layout: [{ Header: { children: [{ PropsChildren: {} }] } }], pages: {} }, "layout"),
    ).toMatchObject([{ key: "Header", children: [] }, { key: "PropsChildren" }])
    expect(prepareNodes({ layout: [], pages: { Home: [{ PropsChildren: {} }] } }, "pages.Home")).toEqual([])
  })

  it("keep their place in the design as their id when siblings are skipped", () => {
    const Home = [{ Hero: { hidden: true } }, { Section: { children: [{ Faq: { hidden: true } }, { Hero: {} }] } }]
    const ids = flatten(prepareNodes({ layout: [], pages: { Home } }, "pages.Home")).map(({ id }) => id)
    expect(ids).toEqual(["pages.Home/1", "pages.Home/1/1"])
  })
})
