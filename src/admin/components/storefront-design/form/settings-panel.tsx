import type { ReactElement } from "react"
import { pageKeyOf, visitAt } from "../../../../design/nodes"
import { slugOf } from "../../../../design/pages"
import { useEditor } from "../state/editor-context"
import { NodePanel } from "./node-panel"
import { PagePanel } from "./page-panel"
import { ThemePanel } from "./theme-panel"

export function SettingsPanel(): ReactElement {
  const { design, area, selected } = useEditor()
  const node = selected && visitAt(design, selected)
  if (node) return <NodePanel node={node} />

  const slug = slugOf(pageKeyOf(area) ?? "")
  return (
    <>
      {slug && <PagePanel slug={slug} />}
      <ThemePanel />
    </>
  )
}
