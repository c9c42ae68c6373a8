import fc from "fast-check"
import { COMPONENT_KEYS } from "../catalogue"
import { walkDesign } from "../nodes"

export const SEEDED = { seed: 20261220, numRuns: 150 }

const awkwardKey = fc.constantFrom("__proto__", "constructor", "toString", "Größe", "a.b", "", "title", "className")
const json = fc.jsonValue({ maxDepth: 2, stringUnit: "binary" })
// Through JSON, as every design comes: that also turns -0 into 0.
const asParsed = (value) => JSON.parse(JSON.stringify(value))
const settings = fc.array(fc.tuple(fc.oneof(awkwardKey, fc.string()), json), { maxLength: 3 }).map(Object.fromEntries)

const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(tie("node"), { maxLength: 3 }),
  node: fc
    .tuple(
      fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...COMPONENT_KEYS) }, { weight: 1, arbitrary: awkwardKey }),
      fc.record(
        { config: settings, hidden: fc.boolean(), children: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie("nodes")) },
        { requiredKeys: [] },
      ),
    )
    .map((entry) => Object.fromEntries([entry])),
}))

/** Sound skeletons holding anything: known and unknown components, right and wrong values. */
export const anyDesign = fc
  .record(
    {
      layout: nodes,
      pages: fc.record({ Home: nodes, Store: nodes, "page:about": nodes, Blog: nodes }, { requiredKeys: ["Home"] }),
      theme: settings,
      notes: json,
    },
    { requiredKeys: ["layout", "pages"] },
  )
  .map(asParsed)

export const designWithNode = anyDesign
  .filter((design) => walkDesign(design).length > 0)
  .chain((design) => fc.tuple(fc.constant(design), fc.constantFrom(...walkDesign(design)), fc.nat()))

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}
