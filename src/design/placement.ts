import { definitionOf } from "./catalogue"
import type { Slot } from "./define-component"
import type { Area } from "./nodes"

export const PAGE_SLOT_KEY = "PropsChildren"

/** The slot at the top of an area or inside a parent; undefined when that parent takes no children. */
export function slotIn(area: Area, parentKey?: string): Slot | undefined {
  if (parentKey !== undefined) return definitionOf(parentKey)?.holds
  return area === "layout" ? "layout" : "page"
}

export function fits(key: string, slot: Slot | undefined): boolean {
  return slot !== undefined && (definitionOf(key)?.fits.includes(slot) ?? false)
}
