import fc from "fast-check"
import { compareDesigns, isUnchanged } from "../compare/compare-designs"
import { insertNode } from "../edit/insert-node"
import { removeNode } from "../edit/remove-node"
import { setConfig, setHidden, withDefaultChildren } from "../edit/update-node"
import { readNode } from "../nodes"
import { designWithNode, SEEDED } from "./arbitraries"

const hero = (title) => ({ Hero: { config: { title } } })
const withHome = (...Home) => ({ layout: [], pages: { Home } })
const summary = (before, after) =>
  compareDesigns(before, after).areas.flatMap(({ nodes }) =>
    nodes.map(({ kind, node }) => `${kind} ${readNode(node).body.config?.title}`),
  )

describe("comparing designs", () => {
  it("tells edits, moves, additions and removals apart", () => {
    const [a, b, c] = ["A", "B", "C"].map(hero)
    expect(summary(withHome(a, b, c), withHome(c, a, b))).toEqual(["moved C"])
    expect(summary(withHome(a, b), withHome(c, a, b))).toEqual(["added C"])
    expect(summary(withHome(a, b, c), withHome(a, c))).toEqual(["removed B"])
    expect(summary(withHome(a, b), withHome(a, c))).toEqual(["edited C"])
  })

  it("names a changed setting by its title, and takes a default for no change", () => {
    const before = withHome({ Hero: {} })
    expect(isUnchanged(compareDesigns(before, withHome({ Hero: { config: { variant: "default" } } })))).toBe(true)
    expect(compareDesigns(before, { ...before, theme: { colors: { primary: "#112233" } } }).theme).toEqual([
      { names: ["Colours", "Buttons"], from: "#18181b", to: "#112233" },
    ])
  })

  it("takes a header's parts, once written out, for no change", () => {
    const before = { layout: [{ Header: {} }], pages: {} }
    const after = withDefaultChildren(before, { area: "layout", indexes: [0] })
    expect(after).not.toEqual(before)
    expect(isUnchanged(compareDesigns(before, after))).toBe(true)
  })

  it("reports a content page that comes or goes, even an empty one", () => {
    const [without, withPage] = [withHome(), { layout: [], pages: { "page:about": [] } }]
    expect(compareDesigns(without, withPage).areas).toMatchObject([{ area: "pages.page:about", page: "added" }])
    expect(compareDesigns(withPage, without).areas).toMatchObject([{ area: "pages.page:about", page: "removed" }])
  })

  it("misses no edit, and invents none", () => {
    fc.assert(
      fc.property(designWithNode, ([design, node]) => {
        expect(isUnchanged(compareDesigns(design, structuredClone(design)))).toBe(true)
        const edits = [
          removeNode(design, node),
          insertNode(design, node, hero("New")),
          setHidden(design, node, !node.body.hidden),
          setConfig(design, node, { ...node.body.config, somethingNew: 1 }),
        ]
        expect(edits.map((edited) => isUnchanged(compareDesigns(design, edited)))).toEqual([false, false, false, false])
      }),
      SEEDED,
    )
  })
})
