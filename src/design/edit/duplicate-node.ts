import type { NodeAddress } from "../nodes"
import type { Design } from "../types"
import { insertNode } from "./insert-node"
import { childOf, indexOf, nodeAt, parentOf } from "./node-list"

export function after(address: NodeAddress): NodeAddress {
  return childOf(parentOf(address), indexOf(address) + 1)
}

export function duplicateNode(design: Design, at: NodeAddress): Design {
  const node = nodeAt(design, at)
  return node ? insertNode(design, after(at), structuredClone(node)) : design
}
