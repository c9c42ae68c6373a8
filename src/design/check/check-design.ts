import { walkDesign } from "../nodes"
import { isPageKey, PAGE_KEYS, pageDetailsSchema } from "../pages"
import { themeSchema } from "../theme"
import { type Design, type Findings, isJsonObject, type Problem } from "../types"
import { checkFields, unknownKeys } from "./check-fields"
import { checkNode } from "./check-node"
import { checkPageSlot } from "./check-page-slot"
import { describePath, suggest } from "./describe"

const TOP_LEVEL_KEYS = ["$schema", "layout", "pages", "pageDetails", "theme"]

function unknownPages(design: Design): Problem[] {
  return Object.keys(design.pages)
    .filter((key) => !isPageKey(key))
    .map((key) => ({
      code: "unknown_page",
      path: ["pages", key],
      message:
        `${describePath(["pages", key])}: no page has this key. It is kept, and never shown.` +
        (suggest(key, PAGE_KEYS) ||
          ` Use ${PAGE_KEYS.join(", ")}, or a key such as "page:about" for a page of your own.`),
    }))
}

function checkPageDetails(design: Design): Findings[] {
  return Object.entries(design.pageDetails ?? {}).map(([slug, details]) => {
    const path = ["pageDetails", slug]
    const name = describePath(path)
    if (isJsonObject(details)) return checkFields(pageDetailsSchema, details, { path, name })
    return { errors: [{ code: "wrong_value", path, message: `${name}: write it as { "title": "…" }.` }], warnings: [] }
  })
}

export function checkDesign(design: Design): Findings {
  const nodes = walkDesign(design)
  const all: Findings[] = [
    { errors: checkPageSlot(nodes), warnings: unknownKeys(design, TOP_LEVEL_KEYS, { path: [], name: "The design" }) },
    { errors: [], warnings: unknownPages(design) },
    ...nodes.map(checkNode),
    ...checkPageDetails(design),
    checkFields(themeSchema, design.theme ?? {}, { path: ["theme"], name: "theme" }),
  ]
  return { errors: all.flatMap(({ errors }) => errors), warnings: all.flatMap(({ warnings }) => warnings) }
}
