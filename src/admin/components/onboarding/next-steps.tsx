import { Button, StatusBadge, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import { NEXT_STEPS, type NextStepId, useNextStep } from "../../hooks/onboarding/use-next-step"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"

function NextStep({ id }: { id: NextStepId }): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "nextSteps" })
  const query = useNextStep(id)
  return (
    <li>
      <Loaded query={query} failure={t(`${id}.loadFailed`)} rows={2}>
        {(state) => (
          <div className="flex flex-col items-start gap-y-2 px-6 py-4">
            <div className="flex w-full items-center justify-between gap-x-3">
              <h3 className="txt-small-plus">{t(`${id}.title`)}</h3>
              <StatusBadge color={state === "done" ? "green" : "grey"} className="shrink-0">
                {t(state === "unavailable" ? "unavailable" : `${id}.${state}`)}
              </StatusBadge>
            </div>
            <Text size="small" className="text-ui-fg-subtle">
              {t(state === "unavailable" ? "unavailableText" : `${id}.text`)}
            </Text>
            {state !== "unavailable" && (
              <Button size="small" variant="secondary" asChild>
                <Link to={NEXT_STEPS[id].page}>{t(`${id}.link`)}</Link>
              </Button>
            )}
          </div>
        )}
      </Loaded>
    </li>
  )
}

export function NextSteps(): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "nextSteps" })
  return (
    <Section title={t("title")} subtitle={t("subtitle")}>
      <ul className="divide-y">
        {(Object.keys(NEXT_STEPS) as NextStepId[]).map((id) => (
          <NextStep key={id} id={id} />
        ))}
      </ul>
    </Section>
  )
}
