import { z } from "@medusajs/framework/zod"
import { indexBy } from "../../../helpers/lists"
import type { ErpnextClient } from "../../client/client"
import { named, text } from "../../client/fields"

const node = named.extend({ parent_item_group: text, lft: z.number().nullish() })
type Node = z.output<typeof node>

/** In each circle of parents, the group that ERPNext's own numbering has on top. A sound tree has none. */
export function loopedGroups(groups: Node[]): string[] {
  const groupOf = indexBy(groups, (group): string | null => group.name)
  const seen = new Set<Node>()
  return groups.flatMap((start) => {
    const path: Node[] = []
    let group: Node | undefined = start
    for (; group && !seen.has(group); group = groupOf.get(group.parent_item_group)) {
      seen.add(group)
      path.push(group)
    }
    const circle = group && path.includes(group) ? path.slice(path.indexOf(group)) : []
    return circle.sort((a, b) => (a.lft ?? 0) - (b.lft ?? 0))[0]?.name ?? []
  })
}

/** The groups as they were before any damage, so that every chain of parents ends. */
export function withoutLoops<Group extends Node>(groups: Group[]): Group[] {
  const tops = loopedGroups(groups)
  return groups.map((group) => (tops.includes(group.name) ? { ...group, parent_item_group: null } : group))
}

export const readGroupTree = (client: ErpnextClient): Promise<Node[]> => client.list("Item Group", node)
