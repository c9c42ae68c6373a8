import { definitionOf } from "../catalogue"
import { type NodeAddress, readNode } from "../nodes"
import type { Design, JsonObject } from "../types"
import { childrenAt, nodeAt, updateBody, updateChildren } from "./node-list"

export function setHidden(design: Design, at: NodeAddress, isHidden: boolean): Design {
  return updateBody(design, at, ({ hidden, ...body }) => (isHidden ? { ...body, hidden: true } : body))
}

export function setConfig(design: Design, at: NodeAddress, next: JsonObject): Design {
  return updateBody(design, at, ({ config, ...body }) => (Object.keys(next).length ? { config: next, ...body } : body))
}

/** Writes out the children that a component draws when it has none, so that adding one does not replace them all. */
export function withDefaultChildren(design: Design, at: NodeAddress): Design {
  const node = nodeAt(design, at)
  const defaults = node && definitionOf(readNode(node).key)?.defaultChildren
  if (!defaults || childrenAt(design, at).length > 0) return design
  return updateChildren(design, at, () => structuredClone(defaults))
}
