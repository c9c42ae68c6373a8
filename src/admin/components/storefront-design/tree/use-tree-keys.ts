import type { KeyboardEvent } from "react"
import { type NodeAddress, nodeId, type NodeVisit } from "../../../../design/nodes"
import type { DesignNode } from "../../../../design/types"
import { useEditor } from "../state/editor-context"
import { useNodeCommands } from "../state/use-node-commands"

type TreeView = {
  rows: NodeVisit[]
  isCollapsed: (node: NodeVisit) => boolean
  toggle: (children?: DesignNode[]) => void
}

/** The keys of a WAI-ARIA tree, and shortcuts for the selected node's commands. */
export function useTreeKeys({ rows, isCollapsed, toggle }: TreeView): (event: KeyboardEvent) => void {
  const { selected, dispatch } = useEditor()
  const commands = useNodeCommands()

  return (event) => {
    // Menus and popovers of a row send their keys up here too.
    if (!(event.target instanceof HTMLElement) || event.target.role !== "treeitem") return
    const index = selected ? rows.findIndex((row) => nodeId(row) === nodeId(selected)) : 0
    const row = rows[Math.max(index, 0)]
    const select = (to?: NodeAddress) => (): void =>
      to && dispatch({ type: "select", address: { area: to.area, indexes: to.indexes } })
    const hasChildren = Boolean(row.body.children?.length)

    const plain: Record<string, (() => void) | undefined> = {
      ArrowDown: select(rows[selected ? index + 1 : 0]),
      ArrowUp: select(rows[index - 1]),
      Home: select(rows[0]),
      End: select(rows.at(-1)),
      Enter: select(row),
      ArrowRight: isCollapsed(row)
        ? () => toggle(row.body.children)
        : select(hasChildren ? rows[index + 1] : undefined),
      ArrowLeft: hasChildren && !isCollapsed(row) ? () => toggle(row.body.children) : select(row.parent),
      Delete: commands.remove,
      Backspace: commands.remove,
    }
    const withControl: typeof plain = { c: commands.copy, v: commands.paste, d: commands.duplicate }
    const command = (event.ctrlKey || event.metaKey ? withControl : plain)[event.key]
    if (!command) return
    event.preventDefault()
    command()
  }
}
