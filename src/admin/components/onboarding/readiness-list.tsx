import { CheckCircleSolid, CircleDottedLine, ExclamationCircleSolid } from "@medusajs/icons"
import { Button, StatusBadge, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Check } from "../../../onboarding/readiness/types"
import { useReadiness } from "../../hooks/onboarding/queries"
import { Loaded } from "../common/loaded"
import { ProblemList } from "./problem-list"
import { Section } from "../common/section"

const ICONS = {
  ok: <CheckCircleSolid className="text-ui-tag-green-icon" />,
  waiting: <CircleDottedLine className="text-ui-fg-muted" />,
  failing: <ExclamationCircleSolid className="text-ui-tag-orange-icon" />,
}

function CheckRow({ check }: { check: Check }): ReactElement {
  const { t } = useTranslation("onboarding")
  const state = check.ok ? "ok" : check.is_waiting ? "waiting" : "failing"
  return (
    <li className="flex gap-x-3 px-6 py-3">
      <span role="img" aria-label={t(`readiness.states.${state}`)} className="mt-[3px]">
        {ICONS[state]}
      </span>
      <div className="min-w-0 flex-1">
        <h3 className="txt-small-plus">{t(`checks.${check.id}.title`)}</h3>
        {state !== "waiting" && check.problems.length > 0 ? (
          <ProblemList problems={check.problems} />
        ) : (
          <Text size="small" className="text-ui-fg-subtle">
            {t(check.ok ? `checks.${check.id}.ok` : `problems.${check.problems[0].code}`)}
          </Text>
        )}
      </div>
    </li>
  )
}

export function ReadinessList(): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "readiness" })
  const query = useReadiness()
  const count = query.data?.checks.flatMap((check) => (check.is_waiting || check.ok ? [] : check.problems)).length
  const actions = query.isSuccess && (
    <>
      <StatusBadge role="status" color={query.data.ready ? "green" : "orange"}>
        {query.data.ready ? t("ready") : t("problems", { count })}
      </StatusBadge>
      <Button size="small" variant="secondary" onClick={() => void query.refetch()}>
        {t(query.isFetching ? "checking" : "checkAgain")}
      </Button>
    </>
  )
  return (
    <Section title={t("title")} subtitle={t("subtitle")} actions={actions}>
      <Loaded query={query} failure={t("loadFailed")} rows={8}>
        {({ checks }) => (
          <ul className="divide-y">
            {checks.map((check) => (
              <CheckRow key={check.id} check={check} />
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  )
}
