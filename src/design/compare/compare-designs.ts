import { fieldSchemaOf } from "../json-schema"
import { type Area, areasOf, nodesIn, pageKeyOf } from "../nodes"
import { pageDetailsSchema, slugOf } from "../pages"
import { themeSchema } from "../theme"
import type { Design } from "../types"
import { compareFields, type FieldChange } from "./compare-fields"
import { compareNodes, type NodeChange } from "./compare-nodes"

export type AreaChanges = {
  area: Area
  /** Set when a content page as a whole came or went. */
  page?: "added" | "removed"
  details: FieldChange[]
  nodes: NodeChange[]
}

export type DesignChanges = { areas: AreaChanges[]; theme: FieldChange[]; other: FieldChange[] }

function compareArea(before: Design, after: Design, area: Area): AreaChanges {
  const nodes = compareNodes(nodesIn(before, area), nodesIn(after, area))
  const key = pageKeyOf(area) ?? ""
  const slug = slugOf(key)
  if (!slug) return { area, details: [], nodes }
  if (!(key in before.pages)) return { area, page: "added", details: [], nodes }
  if (!(key in after.pages)) return { area, page: "removed", details: [], nodes: [] }
  const [from, to] = [before, after].map(({ pageDetails }) => pageDetails?.[slug] ?? {})
  return { area, details: compareFields(fieldSchemaOf(pageDetailsSchema), from, to), nodes }
}

export function compareDesigns(before: Design, after: Design): DesignChanges {
  const [from, to] = [before, after].map(({ layout, pages, pageDetails, theme = {}, ...other }) => ({ theme, other }))
  return {
    areas: [...new Set([...areasOf(after), ...areasOf(before)])]
      .map((area) => compareArea(before, after, area))
      .filter(({ page, details, nodes }) => page || details.length > 0 || nodes.length > 0),
    theme: compareFields(fieldSchemaOf(themeSchema), from.theme, to.theme),
    other: compareFields(undefined, from.other, to.other),
  }
}

export function isUnchanged({ areas, theme, other }: DesignChanges): boolean {
  return areas.length + theme.length + other.length === 0
}
