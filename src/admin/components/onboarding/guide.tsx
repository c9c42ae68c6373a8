import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Status } from "../../../onboarding/api-types"
import { GUIDE_STEPS } from "../../../modules/onboarding/types"
import { useRefreshAfterSaves } from "../../hooks/onboarding/queries"
import { useAction } from "../../hooks/onboarding/use-action"
import { ActionError } from "../common/action-error"
import { GuideButtons, type WidgetEvents } from "./guide-buttons"
import { GuideSteps } from "./guide-steps"
import { Section } from "../common/section"

function stepsDone({ current_step, is_complete }: Status): number {
  if (!current_step) return 0
  return GUIDE_STEPS.indexOf(current_step) + Number(current_step === "setup_finished" && is_complete)
}

export function Guide({ status, ...events }: { status: Status } & WidgetEvents): ReactElement {
  const { t } = useTranslation("onboarding")
  const action = useAction()
  useRefreshAfterSaves()
  const done = stepsDone(status)
  const progress = t("guide.progress", { done, total: GUIDE_STEPS.length })

  const subtitle = (
    <>
      {t("guide.subtitle")}
      <div className="mt-2 flex items-center gap-x-3">
        <div
          role="progressbar"
          aria-label={t("guide.title")}
          aria-valuenow={done}
          aria-valuemax={GUIDE_STEPS.length}
          aria-valuetext={progress}
          className="bg-ui-border-base h-1.5 w-32 overflow-hidden rounded-full"
        >
          <div
            className="bg-ui-bg-interactive h-full rounded-full transition-all"
            style={{ width: `${(100 * done) / GUIDE_STEPS.length}%` }}
          />
        </div>
        <span className="txt-compact-xsmall">{progress}</span>
      </div>
    </>
  )
  return (
    <Section
      title={t("guide.title")}
      subtitle={subtitle}
      actions={<GuideButtons status={status} action={action} {...events} />}
    >
      <ActionError error={action.error} className="px-6 py-3" />
      <GuideSteps key={status.current_step} status={status} done={done} action={action} />
    </Section>
  )
}
