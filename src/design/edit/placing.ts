import { COMPONENT_KEYS, type ComponentKey, isComponentKey } from "../catalogue"
import { MAX_DEPTH, MAX_NODES } from "../limits"
import { type NodeAddress, readNode, walkArea, walkDesign } from "../nodes"
import { fits, PAGE_SLOT_KEY, slotIn } from "../placement"
import type { Design, DesignNode } from "../types"
import { nodeAt, parentOf } from "./node-list"

export type Refusal = "does_not_fit" | "page_slot" | "too_deep" | "too_many"

function measure(node: DesignNode): { size: number; height: number; hasPageSlot: boolean } {
  const visits = walkArea({ layout: [node], pages: {} }, "layout")
  return {
    size: visits.length,
    height: Math.max(...visits.map(({ indexes }) => indexes.length)),
    hasPageSlot: visits.some(({ key }) => key === PAGE_SLOT_KEY),
  }
}

function pageSlotsIn(design: Design): number {
  return walkArea(design, "layout").filter(({ key }) => key === PAGE_SLOT_KEY).length
}

/** Why `node`, which is not in the design, cannot go to `at`; undefined when it can. */
export function refusalToPlace(design: Design, at: NodeAddress, node: DesignNode): Refusal | undefined {
  const { key } = readNode(node)
  const parent = nodeAt(design, parentOf(at))
  const slot = slotIn(at.area, parent && readNode(parent).key)
  // Nothing says where an unknown component belongs, so it may go wherever others can.
  if (isComponentKey(key) ? !fits(key, slot) : !slot) return "does_not_fit"

  const { size, height, hasPageSlot } = measure(node)
  if (hasPageSlot && (at.area !== "layout" || pageSlotsIn(design) > 0)) return "page_slot"
  if (at.indexes.length - 1 + height > MAX_DEPTH) return "too_deep"
  if (walkDesign(design).length + size > MAX_NODES) return "too_many"
  return undefined
}

export function keysThatFit(design: Design, at: NodeAddress): ComponentKey[] {
  return COMPONENT_KEYS.filter((key) => !refusalToPlace(design, at, { [key]: {} }))
}

/** The layout's one `PropsChildren`, and whatever holds it, can be moved but neither hidden nor deleted. */
export function isEssential(design: Design, at: NodeAddress): boolean {
  const node = nodeAt(design, at)
  return at.area === "layout" && node !== undefined && measure(node).hasPageSlot && pageSlotsIn(design) === 1
}
