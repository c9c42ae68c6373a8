import { Button, toast } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useEffect } from "react"
import { designApi, DESIGNS_KEY } from "../../../hooks/storefront-designs"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { Banner } from "./banner"

const CHECK_MS = 10_000

export function ScheduleBanner(): ReactElement | null {
  const { t, time } = useDesignText()
  const messageOf = useErrorMessage()
  const queryClient = useQueryClient()
  const { designId, saver } = useEditor()
  const { schedule } = useSaveStatus().stored
  const publishAt = schedule?.publish_at
  const cancel = useMutation({
    mutationFn: () => designApi.cancelSchedule(designId),
    onError: (error) => toast.error(messageOf(error)),
    onSuccess: ({ storefront_design }) => {
      saver.learn(storefront_design)
      toast.success(t("schedule.cancelled"))
    },
  })

  useEffect(() => {
    if (!publishAt) return
    const timer = setInterval(() => {
      if (Date.parse(publishAt) <= Date.now()) void queryClient.invalidateQueries({ queryKey: DESIGNS_KEY })
    }, CHECK_MS)
    return () => clearInterval(timer)
  }, [publishAt, queryClient])

  if (!schedule) return null
  return (
    <Banner
      tone="info"
      text={t(schedule.matches_draft ? "schedule.waiting" : "schedule.waitingOlder", {
        time: time(schedule.publish_at),
      })}
    >
      <Button size="small" variant="secondary" isLoading={cancel.isPending} onClick={() => cancel.mutate()}>
        {t("schedule.cancel")}
      </Button>
    </Banner>
  )
}
