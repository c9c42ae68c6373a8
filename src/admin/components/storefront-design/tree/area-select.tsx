import { FilePlus } from "@medusajs/icons"
import { IconButton, Select, Tooltip } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { type Area, areasOf, pageArea } from "../../../../design/nodes"
import { PAGE_KEYS } from "../../../../design/pages"
import { useEditor } from "../state/editor-context"
import { useDesignNames } from "../use-design-names"
import { useDesignText } from "../use-design-text"
import { AddPageDrawer } from "./add-page-drawer"

export function AreaSelect(): ReactElement {
  const { t } = useDesignText()
  const { areaName } = useDesignNames()
  const { design, area, dispatch } = useEditor()
  const [isAdding, setAdding] = useState(false)
  const areas = [...new Set<Area>(["layout", ...PAGE_KEYS.map(pageArea), ...areasOf(design)])]

  return (
    <div className="flex items-center gap-x-2 border-b p-3">
      <Select size="small" value={area} onValueChange={(value) => dispatch({ type: "open", area: value as Area })}>
        <Select.Trigger aria-label={t("areas.label")} className="min-w-0">
          <Select.Value />
        </Select.Trigger>
        <Select.Content>
          {areas.map((option) => (
            <Select.Item key={option} value={option}>
              {areaName(design, option)}
            </Select.Item>
          ))}
        </Select.Content>
      </Select>
      <Tooltip content={t("page.add")}>
        <IconButton size="small" className="shrink-0" aria-label={t("page.add")} onClick={() => setAdding(true)}>
          <FilePlus />
        </IconButton>
      </Tooltip>
      {isAdding && <AddPageDrawer onClose={() => setAdding(false)} />}
    </div>
  )
}
