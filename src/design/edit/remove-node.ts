import type { NodeAddress } from "../nodes"
import type { Design } from "../types"
import { indexOf, nodeAt, parentOf, updateChildren } from "./node-list"

export function removeNode(design: Design, at: NodeAddress): Design {
  if (!nodeAt(design, at)) return design
  return updateChildren(design, parentOf(at), (nodes) => nodes.toSpliced(indexOf(at), 1))
}
