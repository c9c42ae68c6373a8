import { useDraggable } from "@dnd-kit/core"
import { DotsSix, ExclamationCircleSolid, EyeSlash, TriangleRightMini } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import { memo, type ReactElement } from "react"
import type { DesignNode } from "../../../../design/types"
import { useDesignText } from "../use-design-text"
import { INDENT, ROW_HEIGHT } from "./use-tree-drag"

type TreeRowProps = {
  id: string
  name: string
  detail: string
  level: number
  nodes?: DesignNode[]
  isCollapsed: boolean
  isHidden: boolean
  isSelected: boolean
  isTabStop: boolean
  flag?: "error" | "warning"
  /** In rows, and only during a drag. */
  shift?: number
  isRefused: boolean
  onSelect: (id: string) => void
  onToggle: (nodes?: DesignNode[]) => void
}

// Its props stay the same when another node is edited, so an edit redraws one row and not five hundred.
export const TreeRow = memo(function TreeRow({ id, nodes, flag, shift, ...row }: TreeRowProps): ReactElement {
  const { t } = useDesignText()
  const { setNodeRef, listeners, attributes, isDragging } = useDraggable({ id })
  const hasChildren = Boolean(nodes?.length)

  return (
    <div
      ref={setNodeRef}
      {...listeners}
      role="treeitem"
      aria-level={row.level}
      aria-selected={row.isSelected}
      aria-expanded={hasChildren ? !row.isCollapsed : undefined}
      aria-describedby={attributes["aria-describedby"]}
      tabIndex={row.isTabStop ? 0 : -1}
      onClick={() => row.onSelect(id)}
      style={{
        height: ROW_HEIGHT,
        paddingInlineStart: Math.min(row.level - 1, 8) * INDENT + 4,
        transform: shift ? `translateY(${shift * ROW_HEIGHT}px)` : undefined,
      }}
      className={clx(
        "txt-compact-small focus-visible:shadow-borders-interactive-with-focus group relative flex cursor-pointer select-none items-center gap-x-1.5 rounded-md pe-2 outline-none",
        row.isSelected ? "bg-ui-bg-highlight" : "hover:bg-ui-bg-base-hover",
        shift !== undefined && !isDragging && "transition-transform",
        isDragging && "bg-ui-bg-base shadow-elevation-flyout z-10 cursor-grabbing",
        row.isRefused && "shadow-borders-error focus-visible:shadow-borders-error cursor-not-allowed",
      )}
    >
      <span
        aria-hidden
        className="text-ui-fg-muted flex size-5 shrink-0 items-center justify-center"
        onClick={() => hasChildren && row.onToggle(nodes)}
      >
        {hasChildren ? <TriangleRightMini className={clx(!row.isCollapsed && "rotate-90")} /> : <DotsSix />}
      </span>
      <span className={clx("max-w-full shrink-0 truncate", row.isHidden && "text-ui-fg-subtle line-through")}>
        {row.name}
      </span>{" "}
      <span className="text-ui-fg-subtle min-w-0 flex-1 truncate">{row.detail}</span>
      {row.isHidden && <EyeSlash role="img" aria-label={t("tree.hidden")} className="text-ui-fg-muted shrink-0" />}
      {flag && (
        <ExclamationCircleSolid
          role="img"
          aria-label={t(`problems.${flag}`)}
          className={clx("shrink-0", flag === "error" ? "text-ui-tag-red-icon" : "text-ui-tag-orange-icon")}
        />
      )}
    </div>
  )
})
