import { type ComponentConfig, type ComponentKey, definitionOf, isComponentKey, resolveConfig } from "./catalogue"
import { type Area, nodeId, nodesIn, readNode } from "./nodes"
import { PAGE_SLOT_KEY } from "./placement"
import type { Design, DesignNode } from "./types"

/** A visible, known component with its complete config. `id` is its `nodeId`. */
export type LayoutNode<Key extends ComponentKey = ComponentKey> = {
  [K in Key]: { key: K; id: string; config: ComponentConfig<K>; children: LayoutNode[]; implied?: boolean }
}[Key]

export function flatten(nodes: LayoutNode[]): LayoutNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)])
}

/** Marks a component that the design itself does not have, and that the editor therefore cannot select. */
function implied(node: LayoutNode): LayoutNode {
  return { ...node, implied: true }
}

/** What is to be drawn in one area. The layout always has exactly one place for the page, and a page has none. */
export function prepareNodes(design: Design, area: Area, onUnknown?: (key: string) => void): LayoutNode[] {
  let needsPageSlot = area === "layout"

  const prepare = (nodes: DesignNode[], parents: number[], takesPage: boolean): LayoutNode[] =>
    nodes.flatMap((node, index) => {
      const { key, body } = readNode(node)
      if (body.hidden) return []
      if (!isComponentKey(key)) {
        onUnknown?.(key)
        return []
      }
      if (key === PAGE_SLOT_KEY) {
        if (!needsPageSlot || !takesPage) return []
        needsPageSlot = false
      }
      const indexes = [...parents, index]
      const { holds, defaultChildren = [] } = definitionOf(key) ?? {}
      const children =
        holds && body.children?.length
          ? prepare(body.children, indexes, takesPage && holds === "container")
          : prepare(defaultChildren, indexes, false).map(implied)
      return [{ key, id: nodeId({ area, indexes }), config: resolveConfig(key, body.config), children } as LayoutNode]
    })

  const nodes = prepare(nodesIn(design, area), [], true)
  if (!needsPageSlot) return nodes
  const footer = nodes.findIndex(({ key }) => key === "Footer")
  const slot = implied({ key: PAGE_SLOT_KEY, id: area, config: resolveConfig(PAGE_SLOT_KEY, {}), children: [] })
  return nodes.toSpliced(footer < 0 ? nodes.length : footer, 0, slot)
}
