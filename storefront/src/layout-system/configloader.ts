import "server-only"
import { type Area, pageArea } from "@design/nodes"
import type { PageKey } from "@design/pages"
import { prepareNodes } from "@design/prepare-nodes"
import { resolveTheme, type Theme } from "@design/theme"
import type { Design } from "@design/types"
import { cache } from "react"
import { warn } from "@/lib/log"
import { getMarket, getVisit } from "@/lib/visit"
import { type Preview, readPreview } from "./preview/draft"
import { liveDesign } from "./source/live-design"
import type { LayoutContext, LayoutNode, StyledDesign } from "./types"

export const loadPreview = cache(async (): Promise<Preview | undefined> => {
  const { previewToken } = await getVisit()
  return previewToken ? readPreview(previewToken) : undefined
})

/** The draft in a preview, and the live design otherwise. One request sees one design throughout. */
export const loadDesign = cache(async (): Promise<StyledDesign> => (await loadPreview())?.draft ?? liveDesign())

export const loadTheme = cache(async (): Promise<Theme> => resolveTheme((await loadDesign()).design.theme))

const prepared = new WeakMap<Design, Map<Area, LayoutNode[]>>()

function warnOfUnknown(key: string): void {
  warn(`The design has an unknown component, ${JSON.stringify(key.slice(0, 80))}. It is skipped.`, Infinity)
}

async function loadArea(area: Area): Promise<LayoutNode[]> {
  const { design } = await loadDesign()
  const areas = prepared.get(design) ?? new Map<Area, LayoutNode[]>()
  const nodes = areas.get(area) ?? prepareNodes(design, area, warnOfUnknown)
  prepared.set(design, areas.set(area, nodes))
  return nodes
}

export function loadLayoutConfig(): Promise<LayoutNode[]> {
  return loadArea("layout")
}

/** Empty for a page that the design does not mention. */
export function loadPageConfig(key: PageKey): Promise<LayoutNode[]> {
  return loadArea(pageArea(key))
}

export async function loadContext(): Promise<LayoutContext> {
  const [market, { previewToken }] = await Promise.all([getMarket(), getVisit()])
  return { ...market, preview: Boolean(previewToken) }
}
