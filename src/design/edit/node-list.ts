import { type NodeAddress, nodesIn, pageKeyOf, readNode } from "../nodes"
import type { Design, DesignNode, NodeBody } from "../types"

// An address without indexes stands for the top of its area. Edits copy only the path to what they change.

export function parentOf({ area, indexes }: NodeAddress): NodeAddress {
  return { area, indexes: indexes.slice(0, -1) }
}

export function childOf({ area, indexes }: NodeAddress, index: number): NodeAddress {
  return { area, indexes: [...indexes, index] }
}

export function indexOf({ indexes }: NodeAddress): number {
  return indexes[indexes.length - 1]
}

export function childrenAt(design: Design, parent: NodeAddress): DesignNode[] {
  if (parent.indexes.length === 0) return nodesIn(design, parent.area)
  const node = nodeAt(design, parent)
  return (node && readNode(node).body.children) ?? []
}

export function nodeAt(design: Design, address: NodeAddress): DesignNode | undefined {
  return address.indexes.length === 0 ? undefined : childrenAt(design, parentOf(address))[indexOf(address)]
}

export function updateChildren(
  design: Design,
  parent: NodeAddress,
  update: (nodes: DesignNode[]) => DesignNode[],
): Design {
  if (parent.indexes.length > 0) {
    return updateBody(design, parent, (body) => ({ ...body, children: update(body.children ?? []) }))
  }
  const page = pageKeyOf(parent.area)
  const nodes = update(nodesIn(design, parent.area))
  return page === undefined ? { ...design, layout: nodes } : { ...design, pages: { ...design.pages, [page]: nodes } }
}

/** Leaves the design as it is when there is no such node. */
export function updateBody(design: Design, address: NodeAddress, update: (body: NodeBody) => NodeBody): Design {
  const node = nodeAt(design, address)
  if (!node) return design
  const { key, body } = readNode(node)
  return updateChildren(design, parentOf(address), (nodes) => nodes.with(indexOf(address), { [key]: update(body) }))
}
