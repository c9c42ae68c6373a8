import { Prompt } from "@medusajs/ui"
import { type ReactElement, useEffect } from "react"
import { useBlocker } from "react-router-dom"
import { useEditor, useSaveStatus } from "../state/editor-context"
import { useDesignText } from "../use-design-text"

/** The state of a navigation after which nothing is lost, because the edits were saved as another design. */
export const KEPT_ELSEWHERE = "kept-elsewhere"

/** Leaving waits for a save that is under way, and asks first when edits cannot be saved. */
export function LeaveGuard(): ReactElement {
  const { t } = useDesignText()
  const { state } = useSaveStatus()
  const hasUnreadJson = Boolean(useEditor().json?.error)
  const isUnsaved = hasUnreadJson || state !== "saved"
  const blocker = useBlocker(({ nextLocation }) => isUnsaved && nextLocation.state !== KEPT_ELSEWHERE)

  useEffect(() => {
    if (blocker.state === "blocked" && !isUnsaved) blocker.proceed()
  }, [blocker, isUnsaved])

  useEffect(() => {
    if (!isUnsaved) return
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault()
    window.addEventListener("beforeunload", warn)
    return () => window.removeEventListener("beforeunload", warn)
  }, [isUnsaved])

  return (
    <Prompt open={blocker.state === "blocked" && isUnsaved && (hasUnreadJson || state !== "saving")}>
      <Prompt.Content onEscapeKeyDown={() => blocker.reset?.()}>
        <Prompt.Header>
          <Prompt.Title>{t("leave.title")}</Prompt.Title>
          <Prompt.Description>{t("leave.text")}</Prompt.Description>
        </Prompt.Header>
        <Prompt.Footer>
          <Prompt.Cancel onClick={() => blocker.reset?.()}>{t("leave.stay")}</Prompt.Cancel>
          <Prompt.Action onClick={() => blocker.proceed?.()}>{t("leave.leave")}</Prompt.Action>
        </Prompt.Footer>
      </Prompt.Content>
    </Prompt>
  )
}
