import { DndContext } from "@dnd-kit/core"
import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from "react"
import { addressOf, nodeId, type NodeVisit } from "../../../../design/nodes"
import type { DesignNode } from "../../../../design/types"
import { useEditor } from "../state/editor-context"
import { nodeDetail, useDesignNames } from "../use-design-names"
import { useDesignText } from "../use-design-text"
import { TreeRow } from "./tree-row"
import { type TreeDrag, useTreeDrag } from "./use-tree-drag"
import { useTreeKeys } from "./use-tree-keys"

/** How many rows a row moves to make way for the dragged one. */
function shiftOf(row: number, { fromRow, toRow }: TreeDrag): number {
  if (row === fromRow) return toRow - fromRow
  if (row > fromRow && row <= toRow) return -1
  return row < fromRow && row >= toRow ? 1 : 0
}

export function NodeTree(): ReactElement {
  const { t } = useDesignText()
  const { componentName } = useDesignNames()
  const { selected, problems, dispatch } = useEditor()
  const selectedId = selected && nodeId(selected)
  const tree = useRef<HTMLDivElement>(null)
  const hasFocus = useRef(false)

  // Nodes have no ids, but a list of children keeps its identity when its parent is moved or edited.
  const [collapsed, setCollapsed] = useState<DesignNode[][]>([])
  const isCollapsed = useCallback(
    (node: NodeVisit) =>
      collapsed.some((list) => list === node.body.children) && !selectedId?.startsWith(`${nodeId(node)}/`),
    [collapsed, selectedId],
  )
  const toggle = useCallback(
    (children?: DesignNode[]) =>
      children &&
      setCollapsed((lists) =>
        lists.includes(children) ? lists.filter((list) => list !== children) : [...lists, children],
      ),
    [],
  )

  const { rows, drag, announcement, dndProps } = useTreeDrag(isCollapsed)
  const onKeyDown = useTreeKeys({ rows, isCollapsed, toggle })
  const select = useCallback((id: string) => dispatch({ type: "select", address: addressOf(id) ?? null }), [dispatch])
  // Errors come first, and the last entry for a node wins.
  const flags = useMemo(
    () =>
      new Map(problems.toReversed().flatMap(({ address, severity }) => (address ? [[nodeId(address), severity]] : []))),
    [problems],
  )

  useEffect(() => {
    const row = tree.current?.querySelector<HTMLElement>('[aria-selected="true"]')
    row?.scrollIntoView({ block: "nearest" })
    if (hasFocus.current) row?.focus()
  }, [selectedId])

  return (
    <DndContext {...dndProps}>
      <div className="min-h-0 flex-1 overflow-y-auto overflow-x-hidden p-2">
        <div
          ref={tree}
          role="tree"
          aria-label={t("tree.label")}
          onKeyDown={drag ? undefined : onKeyDown}
          onFocus={({ target }) => (hasFocus.current = target.role === "treeitem")}
          onBlur={() => (hasFocus.current = false)}
        >
          {rows.map((row, index) => {
            const id = nodeId(row)
            const isDragged = id === drag?.id
            return (
              <TreeRow
                key={id}
                id={id}
                name={componentName(row.key)}
                detail={nodeDetail(row.body)}
                level={((isDragged && drag.to) || row).indexes.length}
                nodes={row.body.children}
                isCollapsed={isCollapsed(row)}
                isHidden={row.body.hidden === true}
                isSelected={id === selectedId}
                isTabStop={selectedId ? id === selectedId : index === 0}
                flag={flags.get(id)}
                shift={drag ? shiftOf(index, drag) : undefined}
                isRefused={isDragged && !drag.to}
                onSelect={select}
                onToggle={toggle}
              />
            )
          })}
        </div>
      </div>
      <span role="status" className="sr-only">
        {announcement}
      </span>
    </DndContext>
  )
}
