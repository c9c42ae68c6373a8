import { type NodeAddress, nodeId, type NodeVisit, walkArea } from "../nodes"
import type { Design, DesignNode } from "../types"
import { after } from "./duplicate-node"
import { childOf, nodeAt } from "./node-list"
import { refusalToPlace } from "./placing"
import { removeNode } from "./remove-node"

/** Where a node lies in a tree drawn as rows: below `row` other rows, and how deep. */
export type DropPoint = { row: number; depth: number }

/** The places in the gap between two rows: inside the upper one, after it, or after one of its ancestors. */
function placesBetween(area: NodeAddress["area"], above?: NodeVisit, below?: NodeVisit): NodeAddress[] {
  if (!above) return [{ area, indexes: [0] }]
  if (below?.parent === above) return [childOf(above, 0)]
  const places = [childOf(above, above.body.children?.length ?? 0)]
  for (let node: NodeVisit | undefined = above; node; node = node.parent) {
    if (node.indexes.length >= (below?.indexes.length ?? 1)) places.push(after(node))
  }
  return places
}

/** Leaves out the rows inside a collapsed node. */
export function visibleRows(
  design: Design,
  area: NodeAddress["area"],
  isCollapsed: (node: NodeVisit) => boolean,
): NodeVisit[] {
  const isShown = ({ parent }: NodeVisit): boolean => !parent || (!isCollapsed(parent) && isShown(parent))
  return walkArea(design, area).filter(isShown)
}

/**
 * Prepares a drag of the node at `from`. The answer finds, for a point, the `to` of `moveNode` that is nearest in
 * depth among those that take the node, or undefined when that gap has none.
 */
export function dropTargets(
  design: Design,
  from: NodeAddress,
  isCollapsed: (node: NodeVisit) => boolean,
): (point: DropPoint) => NodeAddress | undefined {
  const node: DesignNode | undefined = nodeAt(design, from)
  const without = removeNode(design, from)
  const rows = visibleRows(without, from.area, isCollapsed)
  return ({ row, depth }) =>
    placesBetween(from.area, rows[row - 1], rows[row])
      .filter((place) => node && (nodeId(place) === nodeId(from) || !refusalToPlace(without, place, node)))
      .sort((a, b) => Math.abs(a.indexes.length - depth) - Math.abs(b.indexes.length - depth))[0]
}
