import {
  type DndContextProps,
  type KeyboardCoordinateGetter,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from "@dnd-kit/core"
import { useMemo, useState } from "react"
import { dropTargets, visibleRows } from "../../../../design/edit/drop-target"
import { moveNode } from "../../../../design/edit/move-node"
import { type NodeAddress, nodeId, type NodeVisit } from "../../../../design/nodes"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"

export const ROW_HEIGHT = 32
export const INDENT = 20

/** Rows are counted from the top of the tree. Without `to`, the node cannot be dropped where it is now. */
export type TreeDrag = { id: string; fromRow: number; toRow: number; to?: NodeAddress }

const STEPS: Record<string, [x: number, y: number] | undefined> = {
  ArrowUp: [0, -ROW_HEIGHT],
  ArrowDown: [0, ROW_HEIGHT],
  ArrowLeft: [-INDENT, 0],
  ArrowRight: [INDENT, 0],
}

const stepByRow: KeyboardCoordinateGetter = (event, { currentCoordinates: { x, y } }) => {
  const step = STEPS[event.code]
  return step && { x: x + step[0], y: y + step[1] }
}

const POINTER = { activationConstraint: { distance: 5 } }
const KEYBOARD = {
  coordinateGetter: stepByRow,
  scrollBehavior: "auto" as const,
  keyboardCodes: { start: ["Space"], cancel: ["Escape"], end: ["Space", "Enter"] },
}

/** Rows have one height, so the drop point follows from the distance dragged and no row needs measuring. */
export function useTreeDrag(isCollapsed: (node: NodeVisit) => boolean): {
  rows: NodeVisit[]
  drag?: TreeDrag
  announcement: string
  dndProps: DndContextProps
} {
  const { t } = useDesignText()
  const { design, area, edit } = useEditor()
  const [activeId, setActiveId] = useState<string>()
  const [moved, setMoved] = useState({ rows: 0, levels: 0 })
  const sensors = useSensors(useSensor(PointerSensor, POINTER), useSensor(KeyboardSensor, KEYBOARD))

  const rows = useMemo(
    () => visibleRows(design, area, (node) => isCollapsed(node) || nodeId(node) === activeId),
    [design, area, isCollapsed, activeId],
  )
  const fromRow = activeId ? rows.findIndex((row) => nodeId(row) === activeId) : -1
  const from: NodeVisit | undefined = rows[fromRow]
  const targetAt = useMemo(() => from && dropTargets(design, from, isCollapsed), [design, from, isCollapsed])
  const toRow = Math.max(0, Math.min(rows.length - 1, fromRow + moved.rows))
  const to = from && targetAt?.({ row: toRow, depth: from.indexes.length + moved.levels })

  const position = to
    ? t("tree.dragAt", { row: toRow + 1, rows: rows.length, level: to.indexes.length })
    : t("tree.dragRefused")
  const silent = (): undefined => undefined
  return {
    rows,
    drag: from && { id: nodeId(from), fromRow, toRow, to },
    announcement: from ? position : "",
    dndProps: {
      sensors,
      accessibility: {
        restoreFocus: false,
        screenReaderInstructions: { draggable: t("tree.dragHelp") },
        announcements: {
          onDragStart: silent,
          onDragOver: silent,
          onDragEnd: () => t("tree.dropped"),
          onDragCancel: () => t("tree.dragCancelled"),
        },
      },
      onDragStart: ({ active }) => {
        setMoved({ rows: 0, levels: 0 })
        setActiveId(String(active.id))
      },
      onDragMove: ({ delta }) => {
        const next = { rows: Math.round(delta.y / ROW_HEIGHT), levels: Math.round(delta.x / INDENT) }
        if (next.rows !== moved.rows || next.levels !== moved.levels) setMoved(next)
      },
      onDragEnd: () => {
        if (from && to && nodeId(to) !== activeId) edit(moveNode(design, from, to), { select: to })
        setActiveId(undefined)
      },
      onDragCancel: () => setActiveId(undefined),
    },
  }
}
