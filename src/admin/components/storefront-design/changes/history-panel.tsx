import { clx, StatusBadge, Text } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { PAGE_SIZE, useVersions } from "../../../hooks/storefront-designs"
import { Pager } from "../../common/pager"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { useDesignText } from "../use-design-text"

type HistoryPanelProps = { versionId?: string; onPick: (versionId: string) => void }

export function HistoryPanel({ versionId, onPick }: HistoryPanelProps): ReactElement {
  const { t, time, author } = useDesignText()
  const { is_live } = useSaveStatus().stored
  const [page, setPage] = useState(0)
  const history = useVersions(useEditor().designId, page)

  if (history.isPending) return <LoadingRows />
  if (history.isError)
    return <LoadFailure title={t("history.failed")} error={history.error} onRetry={history.refetch} />
  const { versions, count } = history.data
  if (count === 0) {
    return (
      <Text size="small" className="text-ui-fg-subtle px-4 py-6 text-center">
        {t("history.empty")}
      </Text>
    )
  }
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label={t("history.versions")} className="p-2">
        {versions.map((version) => (
          <li key={version.id}>
            <button
              type="button"
              aria-current={version.id === versionId}
              className={clx(
                "w-full rounded-md px-2 py-2 text-start",
                version.id === versionId ? "bg-ui-bg-highlight" : "hover:bg-ui-bg-base-hover",
              )}
              onClick={() => onPick(version.id)}
            >
              <span className="txt-compact-small-plus flex items-center justify-between">
                {t("history.version", { number: version.number })}{" "}
                {is_live && version.number === count && <StatusBadge color="green">{t("badge.live")}</StatusBadge>}
              </span>{" "}
              <span className="txt-compact-xsmall text-ui-fg-subtle wrap-anywhere block">
                {t("timeAndAuthor", { time: time(version.created_at), author: author(version.author) })}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
    </div>
  )
}
