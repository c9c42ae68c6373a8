import { toast } from "@medusajs/ui"
import { after, duplicateNode } from "../../../../design/edit/duplicate-node"
import { insertNode } from "../../../../design/edit/insert-node"
import { moveNode } from "../../../../design/edit/move-node"
import { childOf, childrenAt, indexOf, nodeAt, parentOf } from "../../../../design/edit/node-list"
import { isEssential, refusalToPlace } from "../../../../design/edit/placing"
import { removeNode } from "../../../../design/edit/remove-node"
import { setHidden, withDefaultChildren } from "../../../../design/edit/update-node"
import { type NodeAddress, readNode } from "../../../../design/nodes"
import type { DesignNode } from "../../../../design/types"
import { useDesignText } from "../use-design-text"
import { useEditor } from "./editor-context"

/** What can be done to the selected node. A command that does not apply is undefined. */
export type NodeCommands = Partial<
  Record<"moveUp" | "moveDown" | "duplicate" | "copy" | "paste" | "toggleHidden" | "remove", () => void>
>

export function useNodeCommands(): NodeCommands {
  const { t } = useDesignText()
  const { design, area, selected, clipboard, edit, dispatch } = useEditor()

  const pasteNode = (node: DesignNode): void => {
    const filled = selected ? withDefaultChildren(design, selected) : design
    const endOf = (parent: NodeAddress): NodeAddress => childOf(parent, childrenAt(filled, parent).length)
    const places = [...(selected ? [after(selected), endOf(selected)] : []), endOf({ area, indexes: [] })]
    const place = places.find((candidate) => !refusalToPlace(filled, candidate, node))
    if (!place) return void toast.error(t(`tree.refusal.${refusalToPlace(filled, places[0], node)}`))
    edit(insertNode(withDefaultChildren(design, parentOf(place)), place, structuredClone(node)), { select: place })
  }
  const paste = clipboard ? () => pasteNode(clipboard) : undefined

  const node = selected && nodeAt(design, selected)
  if (!selected || !node) return { paste }

  const parent = parentOf(selected)
  const index = indexOf(selected)
  const siblings = childrenAt(design, parent).length
  const moveTo = (to: number) => (): void =>
    edit(moveNode(design, selected, childOf(parent, to)), { select: childOf(parent, to) })
  const common = {
    paste,
    moveUp: index > 0 ? moveTo(index - 1) : undefined,
    moveDown: index < siblings - 1 ? moveTo(index + 1) : undefined,
  }
  const isHidden = readNode(node).body.hidden === true
  const toggleHidden = (): void => edit(setHidden(design, selected, !isHidden))
  if (isEssential(design, selected)) return { ...common, toggleHidden: isHidden ? toggleHidden : undefined }

  return {
    ...common,
    toggleHidden,
    duplicate: () => {
      const refusal = refusalToPlace(design, selected, node)
      if (refusal && refusal !== "does_not_fit") toast.error(t(`tree.refusal.${refusal}`))
      else edit(duplicateNode(design, selected), { select: after(selected) })
    },
    copy: () => {
      dispatch({ type: "copy", node })
      toast.success(t("tree.copied"))
    },
    remove: () => {
      const neighbour = siblings > 1 ? childOf(parent, Math.min(index, siblings - 2)) : parent
      edit(removeNode(design, selected), { select: neighbour.indexes.length ? neighbour : null })
    },
  }
}
