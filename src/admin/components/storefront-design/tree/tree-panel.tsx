import { Palette, Plus } from "@medusajs/icons"
import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { after } from "../../../../design/edit/duplicate-node"
import { nodesIn } from "../../../../design/nodes"
import { useEditor } from "../state/editor-context"
import { useNodeCommands } from "../state/use-node-commands"
import { useDesignText } from "../use-design-text"
import { AddComponent } from "./add-component"
import { AreaSelect } from "./area-select"
import { NodeTree } from "./node-tree"

export function TreePanel(): ReactElement {
  const { t } = useDesignText()
  const { design, area, selected, dispatch } = useEditor()
  const { paste } = useNodeCommands()
  const count = nodesIn(design, area).length

  return (
    <div className="flex min-h-0 flex-1 flex-col">
      <AreaSelect />
      {count > 0 ? (
        <NodeTree key={area} />
      ) : (
        <Text size="small" className="text-ui-fg-subtle flex-1 px-4 py-6 text-center">
          {t("tree.empty")}
        </Text>
      )}
      <div className="flex flex-col gap-2 border-t p-3">
        <div className="flex gap-2">
          <AddComponent at={selected ? after(selected) : { area, indexes: [count] }}>
            <Button size="small" variant="secondary" className="flex-1">
              <Plus /> {t("add.action")}
            </Button>
          </AddComponent>
          {paste && (
            <Button size="small" variant="secondary" onClick={paste}>
              {t("tree.paste")}
            </Button>
          )}
        </div>
        <Button
          size="small"
          variant="transparent"
          className="w-full"
          onClick={() => dispatch({ type: "select", address: null })}
        >
          <Palette /> {t("theme.title")}
        </Button>
      </div>
    </div>
  )
}
