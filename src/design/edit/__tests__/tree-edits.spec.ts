import fc from "fast-check"
import { deepFreeze, designWithNode, SEEDED } from "../../__tests__/arbitraries"
import { checkDesign } from "../../check/check-design"
import { nodeId, walkDesign } from "../../nodes"
import { starterDesign } from "../../presets/starter"
import { addContentPage, removeContentPage, slugFrom } from "../content-pages"
import { dropTargets, visibleRows } from "../drop-target"
import { after, duplicateNode } from "../duplicate-node"
import { insertNode } from "../insert-node"
import { moveNode } from "../move-node"
import { childOf, childrenAt, nodeAt } from "../node-list"
import { isEssential, keysThatFit, refusalToPlace } from "../placing"
import { removeNode } from "../remove-node"
import { setConfig, setHidden, withDefaultChildren } from "../update-node"

// The design is frozen, so an edit that changed its input would throw.
const forAnyNode = (check) =>
  fc.assert(
    fc.property(designWithNode, ([design, node, seed]) => void check(deepFreeze(design), node, seed)),
    SEEDED,
  )
const contents = (design) =>
  walkDesign(design)
    .map(({ key, body }) => JSON.stringify([key, body.config, body.hidden]))
    .sort()
const text = JSON.stringify
const expanded = () => false

/** Every place where a node could be put, fitting or not. */
function placesIn(design) {
  const parents = [{ area: "layout", indexes: [] }, { area: "pages.Home", indexes: [] }, ...walkDesign(design)]
  return parents.flatMap((parent) =>
    Array.from({ length: childrenAt(design, parent).length + 1 }, (_, index) => childOf(parent, index)),
  )
}

describe("tree edits", () => {
  it("puts back what it removed", () =>
    forAnyNode((design, at) =>
      expect(text(insertNode(removeNode(design, at), at, nodeAt(design, at)))).toBe(text(design)),
    ))

  it("duplicates into an equal, separate node right after the first", () =>
    forAnyNode((design, at) => {
      const edited = duplicateNode(design, at)
      expect(text(nodeAt(edited, after(at)))).toBe(text(nodeAt(design, at)))
      expect(nodeAt(edited, after(at))).not.toBe(nodeAt(design, at))
      expect(text(removeNode(edited, after(at)))).toBe(text(design))
    }))

  it("moves a node anywhere and back without losing anything", () =>
    forAnyNode((design, from, seed) => {
      const places = placesIn(removeNode(design, from))
      const to = places[seed % places.length]
      const moved = moveNode(design, from, to)
      expect(nodeAt(moved, to)).toBe(nodeAt(design, from))
      expect(contents(moved)).toEqual(contents(design))
      expect(walkDesign(moveNode(moved, to, from)).map(nodeId)).toEqual(walkDesign(design).map(nodeId))
    }))

  it("does nothing for an address that leads nowhere", () =>
    forAnyNode((design, at) => {
      const nowhere = childOf(at, 99)
      for (const edit of [removeNode, duplicateNode]) expect(edit(design, nowhere)).toBe(design)
      expect(moveNode(design, at, { area: at.area, indexes: [99, 0] })).toBe(design)
    }))

  it("hides or configures one node and leaves the others as they are", () =>
    forAnyNode((design, at) => {
      const edited = setConfig(setHidden(design, at, true), at, { title: "New" })
      expect(walkDesign(edited).find((node) => nodeId(node) === nodeId(at)).body).toEqual({
        ...at.body,
        hidden: true,
        config: { title: "New" },
      })
      expect(text(removeNode(edited, at))).toBe(text(removeNode(design, at)))
    }))

  it("drops a node on the row where it was let go", () =>
    forAnyNode((design, from, seed) => {
      const targetAt = dropTargets(design, from, expanded)
      const ownRow = visibleRows(design, from.area, expanded).findIndex((node) => nodeId(node) === nodeId(from))
      expect(nodeId(targetAt({ row: ownRow, depth: from.indexes.length }))).toBe(nodeId(from))

      const row = seed % (visibleRows(removeNode(design, from), from.area, expanded).length + 1)
      const to = targetAt({ row, depth: seed % 4 })
      if (to) expect(nodeId(visibleRows(moveNode(design, from, to), from.area, expanded)[row])).toBe(nodeId(to))
    }))

  it("keeps a design free of problems, whatever is added from what it offers", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 }), (steps) => {
        const design = steps.reduce((current, [place, choice]) => {
          const places = placesIn(current)
          const at = places[place % places.length]
          const keys = keysThatFit(current, at)
          return keys.length ? insertNode(current, at, { [keys[choice % keys.length]]: {} }) : current
        }, starterDesign)
        expect(checkDesign(design)).toEqual({ errors: [], warnings: [] })
      }),
      { ...SEEDED, numRuns: 50 },
    )
  })

  it("offers header parts only in the header, and Page content only when it is missing", () => {
    const design = { layout: [{ Header: {} }, { PropsChildren: {} }], pages: {} }
    const at = (area, ...indexes) => ({ area, indexes })
    expect(keysThatFit(design, at("layout", 0, 0))).toContain("HeaderCart")
    expect(keysThatFit(design, at("layout", 0, 0))).not.toContain("Hero")
    expect(keysThatFit(design, at("pages.Home", 0))).not.toContain("Footer")
    expect(refusalToPlace(design, at("layout", 0), { PropsChildren: {} })).toBe("page_slot")
    expect(keysThatFit(removeNode(design, at("layout", 1)), at("layout", 0))).toContain("PropsChildren")
    expect([0, 1].map((index) => isEssential(design, at("layout", index)))).toEqual([false, true])
    expect(childrenAt(withDefaultChildren(design, at("layout", 0)), at("layout", 0)).flatMap(Object.keys)).toContain(
      "HeaderCart",
    )
  })

  it("adds and removes a content page", () => {
    expect(slugFrom(" Über uns & Größe! ")).toBe("uber-uns-grosse")
    const design = addContentPage(starterDesign, "about", "About us")
    expect(design).toMatchObject({ pages: { "page:about": [] }, pageDetails: { about: { title: "About us" } } })
    expect(removeContentPage(design, "about")).toEqual(starterDesign)
  })
})
