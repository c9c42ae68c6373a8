import { ArrowLeft, ArrowUturnLeft } from "@medusajs/icons"
import { Button, Heading, Tabs, Text, toast } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { useNavigate } from "react-router-dom"
import { PublishDrawer } from "../changes/publish-drawer"
import { DesignBadges } from "../design-badges"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { ToolButton } from "../tool-button"
import { useDesignText } from "../use-design-text"
import { useShortcuts } from "./use-shortcuts"

export function EditorHeader(): ReactElement {
  const { t } = useDesignText()
  const navigate = useNavigate()
  const { past, future, json, saver, dispatch } = useEditor()
  const { state, stored } = useSaveStatus()
  const [isPublishing, setPublishing] = useState(false)

  const travel = (type: "undo" | "redo", steps: unknown[]): (() => void) | undefined =>
    steps.length > 0 && !json?.error ? () => dispatch({ type }) : undefined
  const undo = travel("undo", past)
  const redo = travel("redo", future)
  const save = async (): Promise<void> => {
    if (json?.error) toast.error(t("json.notSaved", { error: json.error }))
    else if (await saver.flush()) toast.success(t("editor.savedToast"))
  }
  useShortcuts({ undo, redo, save })

  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b px-3 py-2">
      <div className="flex min-w-48 flex-1 basis-0 items-center gap-x-2">
        <ToolButton label={t("editor.back")} icon={<ArrowLeft />} onClick={() => navigate("/storefront-design")} />
        <Heading level="h2" className="truncate">
          {stored.name}
        </Heading>
        <DesignBadges design={{ ...stored, schedule: null }} />
      </div>
      <Tabs.List aria-label={t("editor.views")}>
        {["design", "json", "history"].map((tab) => (
          <Tabs.Trigger key={tab} value={tab}>
            {t(`editor.tabs.${tab}`)}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div className="flex flex-1 basis-0 items-center justify-end gap-x-2">
        <Text size="small" role="status" className="text-ui-fg-subtle whitespace-nowrap">
          {t(`editor.status.${json?.error ? "failed" : state}`)}
        </Text>
        <ToolButton label={t("editor.undo")} icon={<ArrowUturnLeft />} onClick={undo} />
        <ToolButton label={t("editor.redo")} icon={<ArrowUturnLeft className="-scale-x-100" />} onClick={redo} />
        <Button size="small" variant="secondary" onClick={save}>
          {t("save")}
        </Button>
        <Button size="small" onClick={() => setPublishing(true)}>
          {t("publish.action")}
        </Button>
      </div>
      {isPublishing && <PublishDrawer onClose={() => setPublishing(false)} />}
    </div>
  )
}
