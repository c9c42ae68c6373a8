import { Button, toast } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { useNavigate } from "react-router-dom"
import type { AdminDesign } from "../../../../design/admin-api"
import { designApi } from "../../../hooks/storefront-designs"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { copyName } from "../copy-name"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { Banner } from "./banner"
import { KEPT_ELSEWHERE } from "./leave-guard"

export function SaveBanner(): ReactElement | null {
  const { t, time, author } = useDesignText()
  const messageOf = useErrorMessage()
  const navigate = useNavigate()
  const { design, json, saver, edit } = useEditor()
  const status = useSaveStatus()
  const copy = useMutation({
    mutationFn: () => designApi.create({ name: copyName(t, status.stored.name), document: design }),
    onError: (error) => toast.error(messageOf(error)),
    onSuccess: ({ storefront_design }) =>
      navigate(`/storefront-design/${storefront_design.id}`, { state: KEPT_ELSEWHERE }),
  })
  const loadTheirs = (theirs: AdminDesign): void => {
    saver.adopt(theirs)
    edit(theirs.document, { select: null })
  }
  const saveAsCopy = (
    <Button size="small" variant="secondary" isLoading={copy.isPending} onClick={() => copy.mutate()}>
      {t("conflict.saveCopy")}
    </Button>
  )

  if (status.state === "failed") {
    return (
      <Banner tone="error" text={t("editor.saveFailed", { error: messageOf(status.error) })}>
        {saveAsCopy}
        <Button size="small" variant="secondary" onClick={() => saver.flush()}>
          {t("suite:retry")}
        </Button>
      </Banner>
    )
  }
  if (status.state !== "conflict") return null
  const { theirs } = status
  return (
    <Banner tone="warning" text={t("conflict.text", { author: author(theirs.saved_by), time: time(theirs.saved_at) })}>
      <Button size="small" variant="secondary" disabled={Boolean(json?.error)} onClick={() => loadTheirs(theirs)}>
        {t("conflict.loadTheirs")}
      </Button>
      {saveAsCopy}
      <Button size="small" variant="secondary" onClick={() => saver.overwrite(theirs)}>
        {t("conflict.keepMine")}
      </Button>
    </Banner>
  )
}
