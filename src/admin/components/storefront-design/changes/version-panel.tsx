import { Button, Heading, Text, toast } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { starterDesign } from "../../../../design/presets/starter"
import { designApi, useVersion } from "../../../hooks/storefront-designs"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { ChangeSummary } from "./change-summary"

export function VersionPanel({ versionId, onRestored }: { versionId: string; onRestored: () => void }): ReactElement {
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  const { designId, json, saver, edit } = useEditor()
  const query = useVersion(designId, versionId)
  const restore = useMutation({
    mutationFn: () =>
      saver.act(async (revision) => (await designApi.restore(designId, versionId, revision)).storefront_design),
    onError: (error) => toast.error(messageOf(error)),
    onSuccess: (stored) => {
      if (!stored) return void toast.error(t("history.notSaved"))
      saver.adopt(stored)
      edit(stored.document, { select: null })
      toast.success(t("history.restored"))
      onRestored()
    },
  })

  if (query.isPending) return <LoadingRows />
  if (query.isError) return <LoadFailure title={t("changes.failed")} error={query.error} onRetry={query.refetch} />
  const { version, previous_document } = query.data
  return (
    <div className="flex flex-col gap-y-3 p-4">
      <Heading level="h2">{t("history.version", { number: version.number })}</Heading>
      <Button
        size="small"
        variant="secondary"
        disabled={Boolean(json?.error)}
        isLoading={restore.isPending}
        onClick={() => restore.mutate()}
      >
        {t("history.restore")}
      </Button>
      <Text size="small" className="text-ui-fg-subtle">
        {t("history.restoreText")}
      </Text>
      <Heading level="h3">
        {previous_document ? t("history.since", { number: version.number - 1 }) : t("history.sinceStarter")}
      </Heading>
      <ChangeSummary before={previous_document ?? starterDesign} after={version.document} />
    </div>
  )
}
