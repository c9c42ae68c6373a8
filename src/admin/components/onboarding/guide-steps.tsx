import { CheckCircleSolid, ChevronDownMini, CircleDottedLine, CircleHalfSolid } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import { Accordion } from "radix-ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Status } from "../../../onboarding/api-types"
import { GUIDE_STEPS } from "../../../modules/onboarding/types"
import type { Action } from "../../hooks/onboarding/use-action"
import { StepContent } from "./steps/step-content"

const ICONS = {
  done: <CheckCircleSolid className="text-ui-tag-green-icon" />,
  current: <CircleHalfSolid className="text-ui-fg-interactive" />,
  later: <CircleDottedLine className="text-ui-fg-muted" />,
}

// Medusa UI's ProgressAccordion opens from an unnamed icon button, which a screen reader cannot announce.
export function GuideSteps({ status, done, action }: { status: Status; done: number; action: Action }): ReactElement {
  const { t } = useTranslation("onboarding")
  return (
    <Accordion.Root type="single" collapsible defaultValue={status.current_step ?? undefined} className="divide-y">
      {GUIDE_STEPS.map((step, index) => {
        const state = index < done ? "done" : step === status.current_step ? "current" : "later"
        return (
          <Accordion.Item key={step} value={step} disabled={state === "later"}>
            <Accordion.Header>
              <Accordion.Trigger
                className={clx(
                  "txt-compact-small-plus group flex w-full items-center gap-x-3 px-6 py-3 text-start -outline-offset-2",
                  state === "later" ? "text-ui-fg-subtle" : "hover:bg-ui-bg-base-hover transition-fg",
                )}
              >
                <span aria-hidden>{ICONS[state]}</span>
                <span className="flex-1">{t(`steps.${step}.title`)}</span>
                <span className="sr-only">{t(`guide.states.${state}`)}</span>
                {state !== "later" && (
                  <ChevronDownMini
                    aria-hidden
                    className="text-ui-fg-muted transition-transform group-data-[state=open]:rotate-180"
                  />
                )}
              </Accordion.Trigger>
            </Accordion.Header>
            <Accordion.Content>
              <div className="flex max-w-3xl flex-col gap-y-3 pb-5 pe-6 ps-6 pt-1 sm:ps-[51px]">
                <StepContent step={step} status={status} action={action} />
              </div>
            </Accordion.Content>
          </Accordion.Item>
        )
      })}
    </Accordion.Root>
  )
}
