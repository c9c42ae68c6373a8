import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import { text } from "../../client/fields"

/** By name: the node and then its parents. */
export type Tree = Map<string, string[]>

export async function readTree(
  client: ErpnextClient,
  doctype: "Item Group" | "Customer Group" | "Territory",
): Promise<Tree> {
  const field = `parent_${doctype.toLowerCase().replace(" ", "_")}`
  const rows = await client.list(doctype, z.object({ name: text, [field]: text }), { order_by: "name asc" })
  const parentOf = new Map(rows.map((row) => [row.name ?? "", row[field]]))
  return new Map(
    [...parentOf.keys()].map((name) => {
      const chain: string[] = []
      // A damaged tree has a circle.
      for (let next: string | null = name; next && !chain.includes(next); next = parentOf.get(next) ?? null)
        chain.push(next)
      return [name, chain]
    }),
  )
}

/** Whether everything in the tree is under this node. */
export const isRoot = (tree: Tree, name: string): boolean => [...tree.values()].every((chain) => chain.includes(name))
