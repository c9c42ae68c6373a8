import type { NodeAddress } from "../nodes"
import type { Design, DesignNode } from "../types"
import { indexOf, parentOf, updateChildren } from "./node-list"

/** The node ends up at `at`; what stood there moves down. */
export function insertNode(design: Design, at: NodeAddress, node: DesignNode): Design {
  return updateChildren(design, parentOf(at), (nodes) => nodes.toSpliced(indexOf(at), 0, node))
}
