import { ArrowDownMini, ArrowUpMini, DocumentSeries, Eye, EyeSlash, SquareTwoStack, Trash } from "@medusajs/icons"
import type { ReactElement } from "react"
import { useNodeCommands } from "../state/use-node-commands"
import { ToolButton } from "../tool-button"
import { useDesignText } from "../use-design-text"

export function NodeToolbar({ isHidden }: { isHidden: boolean }): ReactElement {
  const { t } = useDesignText()
  const commands = useNodeCommands()
  return (
    <div role="group" aria-label={t("tree.commands")} className="-mx-1.5 flex gap-x-0.5">
      <ToolButton label={t("tree.moveUp")} icon={<ArrowUpMini />} onClick={commands.moveUp} />
      <ToolButton label={t("tree.moveDown")} icon={<ArrowDownMini />} onClick={commands.moveDown} />
      <ToolButton label={t("duplicate")} icon={<SquareTwoStack />} onClick={commands.duplicate} />
      <ToolButton label={t("tree.copy")} icon={<DocumentSeries />} onClick={commands.copy} />
      <ToolButton
        label={t(isHidden ? "tree.show" : "tree.hide")}
        icon={isHidden ? <Eye /> : <EyeSlash />}
        onClick={commands.toggleHidden}
      />
      <span className="flex-1" />
      <ToolButton label={t("delete")} icon={<Trash />} onClick={commands.remove} />
    </div>
  )
}
