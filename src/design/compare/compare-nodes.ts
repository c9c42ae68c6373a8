import { diffArrays } from "diff"
import { definitionOf } from "../catalogue"
import { fieldSchemaOf } from "../json-schema"
import { readNode } from "../nodes"
import type { DesignNode } from "../types"
import { compareFields, type FieldChange } from "./compare-fields"

export type NodeChange = { node: DesignNode } & (
  { kind: "added" | "removed" | "moved" | "hidden" | "shown" } | { kind: "edited"; fields: FieldChange[] }
)

function compareNode(before: DesignNode, node: DesignNode): NodeChange[] {
  const {
    config: oldConfig = {},
    children: oldChildren = [],
    hidden: wasHidden = false,
    ...oldRest
  } = readNode(before).body
  const { config = {}, children = [], hidden = false, ...rest } = readNode(node).body
  const definition = definitionOf(readNode(node).key)
  const fields = [
    ...compareFields(definition && fieldSchemaOf(definition.config), oldConfig, config),
    ...compareFields(undefined, oldRest, rest),
  ]
  const changes: NodeChange[] = []
  if (hidden !== wasHidden) changes.push({ kind: hidden ? "hidden" : "shown", node })
  if (fields.length > 0) changes.push({ kind: "edited", node, fields })
  const drawn = (nodes: DesignNode[]): DesignNode[] => (nodes.length > 0 ? nodes : (definition?.defaultChildren ?? []))
  return [...changes, ...compareNodes(drawn(oldChildren), drawn(children))]
}

/** Nodes have no ids, so each is paired with an equal one if there is one, and otherwise with the next of its kind. */
function pairUp(before: DesignNode[], after: DesignNode[]): (number | undefined)[] {
  const pairs: (number | undefined)[] = after.map(() => undefined)
  const taken = new Set<number>()
  for (const likeness of [(node: DesignNode) => JSON.stringify(node), (node: DesignNode) => readNode(node).key]) {
    const free = Map.groupBy(
      [...before.keys()].filter((index) => !taken.has(index)),
      (index) => likeness(before[index]),
    )
    after.forEach((node, index) => {
      const pair = (pairs[index] ??= free.get(likeness(node))?.shift())
      if (pair !== undefined) taken.add(pair)
    })
  }
  return pairs
}

export function compareNodes(before: DesignNode[], after: DesignNode[]): NodeChange[] {
  const pairs = pairUp(before, after)
  const kept = pairs.filter((pair) => pair !== undefined)
  const reordering = diffArrays(
    kept.toSorted((a, b) => a - b),
    kept,
  )
  const moved = new Set(reordering.flatMap(({ added, value }) => (added ? value : [])))

  const changes = after.flatMap((node, index): NodeChange[] => {
    const pair = pairs[index]
    if (pair === undefined) return [{ kind: "added", node }]
    return [...(moved.has(pair) ? [{ kind: "moved" as const, node }] : []), ...compareNode(before[pair], node)]
  })
  const removed = before.filter((_, index) => !kept.includes(index))
  return [...changes, ...removed.map((node): NodeChange => ({ kind: "removed", node }))]
}
