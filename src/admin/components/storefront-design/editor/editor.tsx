import { clx, Tabs, Text } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { AdminDesign } from "../../../../design/admin-api"
import { HistoryPanel } from "../changes/history-panel"
import { VersionPanel } from "../changes/version-panel"
import { SettingsPanel } from "../form/settings-panel"
import { JsonPanel } from "../json/json-panel"
import { PreviewPanel } from "../preview/preview-panel"
import { useEditor } from "../state/editor-context"
import { EditorProvider } from "../state/editor-provider"
import { TreePanel } from "../tree/tree-panel"
import { useDesignText } from "../use-design-text"
import { EditorHeader } from "./editor-header"
import { LeaveGuard } from "./leave-guard"
import { ProblemsFooter } from "./problem-list"
import { SaveBanner } from "./save-banner"
import { ScheduleBanner } from "./schedule-banner"
import { UnreadJsonBanner } from "./unread-json-banner"

function Workspace(): ReactElement {
  const { t } = useDesignText()
  const [tab, setTab] = useState("design")
  const [versionId, setVersionId] = useState<string>()
  // An edit by tree or form would replace JSON that has been typed and cannot be read yet.
  const isLocked = Boolean(useEditor().json?.error) && tab !== "json"
  const lock = { inert: isLocked && tab === "design", className: clx(isLocked && tab === "design" && "opacity-50") }

  const openTab = (next: string): void => {
    setTab(next)
    setVersionId(undefined)
  }
  return (
    <Tabs value={tab} onValueChange={openTab} className="flex min-h-0 flex-1 flex-col">
      <EditorHeader />
      <SaveBanner />
      <ScheduleBanner />
      {isLocked && <UnreadJsonBanner onOpenJson={() => openTab("json")} />}
      <Tabs.Content value={tab} tabIndex={-1} className="flex min-h-0 flex-1 overflow-x-auto">
        <div
          inert={lock.inert}
          className={clx("flex shrink-0 flex-col border-e", tab === "json" ? "w-[37rem]" : "w-68", lock.className)}
        >
          {tab === "design" && <TreePanel />}
          {tab === "json" && <JsonPanel />}
          {tab === "history" ? (
            <HistoryPanel versionId={versionId} onPick={setVersionId} />
          ) : (
            <ProblemsFooter isJson={tab === "json"} />
          )}
        </div>
        <PreviewPanel versionId={versionId} />
        {tab !== "json" && (
          <aside
            inert={lock.inert}
            aria-label={t("form.label")}
            className={clx("relative w-80 shrink-0 overflow-y-auto border-s", lock.className)}
          >
            {tab === "design" && <SettingsPanel />}
            {versionId && <VersionPanel versionId={versionId} onRestored={() => openTab("design")} />}
            {tab === "history" && !versionId && (
              <Text size="small" className="text-ui-fg-subtle px-4 py-6 text-center">
                {t("history.pick")}
              </Text>
            )}
          </aside>
        )}
      </Tabs.Content>
      <LeaveGuard />
    </Tabs>
  )
}

export function Editor({ stored }: { stored: AdminDesign }): ReactElement {
  return (
    <EditorProvider stored={stored}>
      <Workspace />
    </EditorProvider>
  )
}
