import type { NodeAddress } from "../nodes"
import type { Design } from "../types"
import { insertNode } from "./insert-node"
import { nodeAt, parentOf } from "./node-list"
import { removeNode } from "./remove-node"

/** `to` is the node's address after the move, so no node can be moved into itself. */
export function moveNode(design: Design, from: NodeAddress, to: NodeAddress): Design {
  const node = nodeAt(design, from)
  const without = removeNode(design, from)
  const hasParent = to.indexes.length === 1 || nodeAt(without, parentOf(to))
  return node && hasParent ? insertNode(without, to, node) : design
}
