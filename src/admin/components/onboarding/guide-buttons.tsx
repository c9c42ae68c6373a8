import { Button, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { useNavigate } from "react-router-dom"
import type { Status } from "../../../onboarding/api-types"
import type { Action } from "../../hooks/onboarding/use-action"

/** Given by the widget, which can be put away. The Setup guide page always shows the guide. */
export type WidgetEvents = { onClosed?: () => void; onCompleting?: () => void }

export function GuideButtons({
  status,
  action,
  onClosed,
  onCompleting,
}: { status: Status; action: Action } & WidgetEvents): ReactElement {
  const { t } = useTranslation("onboarding")
  const navigate = useNavigate()
  const { current_step, is_complete } = status
  const isFinished = current_step === "setup_finished"

  const button = (name: string, onClick: () => void, variant: "primary" | "secondary" = "secondary"): ReactElement => (
    <Button size="small" variant={variant} onClick={onClick} {...action.button(name)}>
      {t(`guide.${name}`)}
    </Button>
  )
  const begin = (): void =>
    action.send("begin", "", {
      body: { from_step: null, current_step: "create_product", is_complete: false },
      onDone: () => void navigate("/products"),
    })
  const complete = (): void => {
    onCompleting?.()
    action.send("complete", "", { body: { is_complete: true } })
  }
  const hideName = current_step ? "cancel" : "close"
  const hide = (): void =>
    action.send(hideName, "", {
      body: { is_complete: true },
      onDone: () => {
        onClosed?.()
        toast.info(t("guide.hidden"))
      },
    })
  const show = (): void =>
    action.send("show", "", { body: { is_complete: false }, onDone: () => toast.success(t("guide.shown")) })

  return (
    <>
      {onClosed && !isFinished && button(hideName, hide)}
      {!onClosed && is_complete && button("show", show)}
      {!onClosed && current_step && button("restart", () => action.send("restart", "/restart"))}
      {!current_step && button("begin", begin, "primary")}
      {isFinished && (onClosed || !is_complete) && button("complete", complete, "primary")}
    </>
  )
}
