import { definitionOf } from "../catalogue"
import type { NodeVisit } from "../nodes"
import { PAGE_SLOT_KEY } from "../placement"
import type { Problem } from "../types"
import { describeNode } from "./describe"

function isDrawn({ body, parent }: NodeVisit): boolean {
  if (body.hidden) return false
  return !parent || (definitionOf(parent.key)?.holds === "container" && isDrawn(parent))
}

/** Without exactly one visible `PropsChildren` in the layout, the shop would show no page, or each page twice. */
export function checkPageSlot(nodes: NodeVisit[]): Problem[] {
  const slots = nodes.filter(({ key }) => key === PAGE_SLOT_KEY)
  const first = slots.find(({ area }) => area === "layout")

  const problems = slots.flatMap((slot): Problem[] => {
    const problem = (advice: string): Problem[] => [
      { code: "page_slot", path: slot.path, message: `${describeNode(slot)}: ${advice}` },
    ]
    if (slot.area !== "layout") return problem("it belongs in the layout only. Remove it from this page.")
    if (slot !== first) return problem("the layout already has one. Remove this one.")
    return isDrawn(slot) ? [] : problem("no page would show here. Make it visible, at the top level of the layout.")
  })
  if (first) return problems

  const message = `layout: ${PAGE_SLOT_KEY} is missing. Add { "${PAGE_SLOT_KEY}": {} } where pages should appear.`
  return [{ code: "page_slot", path: ["layout"], message }, ...problems]
}
