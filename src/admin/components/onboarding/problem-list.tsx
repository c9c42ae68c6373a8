import { Button, Text, toast } from "@medusajs/ui"
import { type ReactElement, useId } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import { ADMIN_PREFIX, type Problem } from "../../../onboarding/readiness/types"
import { type Action, useAction } from "../../hooks/onboarding/use-action"
import { ActionError } from "../common/action-error"
import { RegionForm } from "./region-form"

type ProblemRowProps = { problem: Problem; productId?: string; action: Action }

function ProblemRow({ problem, productId, action }: ProblemRowProps): ReactElement {
  const { t } = useTranslation("onboarding")
  const textId = useId()
  const { id, code, params, link, repair } = problem
  const fix = (): void =>
    action.send<{ repaired: boolean }>(id, "/repairs", {
      body: { problem_id: id, product_id: productId },
      onDone: ({ repaired }) => (repaired ? toast.success(t("readiness.fixed")) : toast.info(t("readiness.changed"))),
    })
  return (
    <li className="flex flex-col gap-y-2">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div id={textId} className="min-w-0 flex-1 basis-64 break-words">
          <Text size="small">{t(`problems.${code}`, params)}</Text>
          {repair && (
            <Text size="small" className="text-ui-fg-subtle">
              {t("readiness.fixDoes", { repair: t(`repairs.${repair.type}`, params) })}
            </Text>
          )}
        </div>
        <div className="flex items-center gap-x-2">
          <Button size="small" variant="secondary" asChild>
            <Link to={link.slice(ADMIN_PREFIX.length)} aria-describedby={textId}>
              {t("readiness.open")}
            </Link>
          </Button>
          {repair && (
            <Button size="small" aria-describedby={textId} onClick={fix} {...action.button(id)}>
              {t("readiness.fix")}
            </Button>
          )}
        </div>
      </div>
      {code === "no_region" && <RegionForm action={action} />}
    </li>
  )
}

/** With `productId`, a repair touches that product only. */
export function ProblemList({ problems, productId }: { problems: Problem[]; productId?: string }): ReactElement {
  const action = useAction()
  return (
    <div className="flex w-full flex-col gap-y-3">
      <ul className="flex flex-col gap-y-3">
        {problems.map((problem) => (
          <ProblemRow key={problem.id} problem={problem} productId={productId} action={action} />
        ))}
      </ul>
      <ActionError error={action.error} />
    </div>
  )
}
