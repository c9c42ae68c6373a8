import { Alert, Heading, Input, RadioGroup, toast } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useState } from "react"
import { designApi, DESIGNS_KEY, useLiveDesign } from "../../../hooks/storefront-designs"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { DesignFileNotice } from "../design-file-notice"
import { ProblemList } from "../editor/problem-list"
import { FormDrawer } from "../form-drawer"
import { FieldFrame } from "../form/field-frame"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { ChangeSummary } from "./change-summary"

export function PublishDrawer({ onClose }: { onClose: () => void }): ReactElement {
  const { t, time } = useDesignText()
  const { designId, design, json, problems, saver } = useEditor()
  const { schedule } = useSaveStatus().stored
  const queryClient = useQueryClient()
  const live = useLiveDesign()
  const [when, setWhen] = useState("now")
  const [localTime, setLocalTime] = useState("")
  const isLater = when === "later"
  const isBlocked = Boolean(json?.error) || problems.some(({ severity }) => severity === "error")

  const publish = useMutation({
    mutationFn: () =>
      saver.act(async (revision) => {
        const answer = isLater
          ? designApi.schedule(designId, revision, new Date(localTime))
          : designApi.publish(designId, revision)
        return (await answer).storefront_design
      }),
    onSuccess: (stored) => {
      if (!stored) toast.error(t("publish.notSaved"))
      else
        toast.success(
          isLater && stored.schedule
            ? t("schedule.done", { time: time(stored.schedule.publish_at) })
            : t("publish.done"),
        )
      onClose()
      return queryClient.invalidateQueries({ queryKey: DESIGNS_KEY })
    },
  })

  return (
    <FormDrawer
      title={t("publish.title")}
      description={t("publish.text")}
      submitLabel={t(isLater ? "schedule.submit" : "publish.submit")}
      canSubmit={!isBlocked && (!isLater || !Number.isNaN(Date.parse(localTime)))}
      request={publish}
      onSubmit={publish.mutate}
      onClose={onClose}
    >
      <DesignFileNotice />
      {isBlocked && (
        <Alert variant="error">{json?.error ? t("json.notSaved", { error: json.error }) : t("publish.blocked")}</Alert>
      )}
      {problems.length > 0 && (
        <div className="shrink-0 rounded-lg border p-1">
          <ProblemList onPick={onClose} />
        </div>
      )}
      <RadioGroup aria-label={t("publish.when")} value={when} onValueChange={setWhen} className="grid-cols-2">
        <RadioGroup.ChoiceBox value="now" label={t("publish.now")} description={t("publish.nowText")} />
        <RadioGroup.ChoiceBox value="later" label={t("schedule.later")} description={t("schedule.laterText")} />
      </RadioGroup>
      {isLater && (
        <FieldFrame
          title={t("schedule.time")}
          hint={t("schedule.zone", { zone: Intl.DateTimeFormat().resolvedOptions().timeZone })}
        >
          {(input) => (
            <Input
              {...input}
              type="datetime-local"
              value={localTime}
              onChange={(event) => setLocalTime(event.target.value)}
            />
          )}
        </FieldFrame>
      )}
      {schedule && (
        <Alert variant="warning">
          {t(isLater ? "schedule.replaces" : "schedule.stillWaiting", { time: time(schedule.publish_at) })}
        </Alert>
      )}
      <div className="flex flex-col gap-y-2">
        <Heading level="h3">{t("publish.changes")}</Heading>
        {live.isPending && <LoadingRows />}
        {live.isError && <LoadFailure title={t("changes.failed")} error={live.error} onRetry={live.refetch} />}
        {live.isSuccess && <ChangeSummary before={live.data.design} after={design} />}
      </div>
    </FormDrawer>
  )
}
