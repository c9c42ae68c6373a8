import { useSortable } from "@dnd-kit/sortable"
import { CSS } from "@dnd-kit/utilities"
import { DotsSix, ExclamationCircleSolid, Trash, TriangleRightMini } from "@medusajs/icons"
import { clx, IconButton } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import { useDesignText } from "../use-design-text"

type ListEntryProps = {
  id: number
  title: string
  hasProblem: boolean
  isOpen: boolean
  onToggle: () => void
  onRemove: () => void
  children: ReactNode
}

export function ListEntry({
  id,
  title,
  hasProblem,
  isOpen,
  onToggle,
  onRemove,
  children,
}: ListEntryProps): ReactElement {
  const { t } = useDesignText()
  // Ids are positions, so an animation after the drop would slide the wrong entry.
  const { setNodeRef, setActivatorNodeRef, attributes, listeners, transform, isDragging } = useSortable({
    id,
    transition: null,
  })
  return (
    <div
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform) }}
      className={clx(
        "bg-ui-bg-component shadow-borders-base relative rounded-md",
        isDragging && "shadow-elevation-flyout z-10",
      )}
    >
      <div className="flex items-center">
        <IconButton
          ref={setActivatorNodeRef}
          size="small"
          variant="transparent"
          className="cursor-grab touch-none"
          aria-label={t("form.reorder", { name: title })}
          {...attributes}
          {...listeners}
        >
          <DotsSix />
        </IconButton>
        <button
          type="button"
          aria-expanded={isOpen}
          className="txt-compact-small flex h-8 min-w-0 flex-1 items-center gap-x-1"
          onClick={onToggle}
        >
          <span className="truncate">{title}</span>
          {hasProblem && (
            <ExclamationCircleSolid
              role="img"
              aria-label={t("problems.warning")}
              className="text-ui-tag-orange-icon shrink-0"
            />
          )}
          <TriangleRightMini className={clx("text-ui-fg-muted shrink-0", isOpen && "rotate-90")} />
        </button>
        <IconButton
          size="small"
          variant="transparent"
          aria-label={t("form.removeEntry", { name: title })}
          onClick={onRemove}
        >
          <Trash />
        </IconButton>
      </div>
      {isOpen && <div className="border-t p-2.5">{children}</div>}
    </div>
  )
}
