import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useCheckSite, useFindings } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { FindingRow } from "./finding-row"
import { Empty } from "./parts"
import { useErpnextText } from "./use-erpnext-text"

export function Findings(): ReactElement {
  const { t, time } = useErpnextText()
  const query = useFindings()
  const check = useCheckSite()
  const checkedAt = query.data?.checked_at
  const subtitle = [t("findings.subtitle"), checkedAt && t("findings.checkedAt", { time: time(checkedAt) })]
  const action = (
    <Button size="small" variant="secondary" isLoading={check.isPending} onClick={() => check.mutate()}>
      {t(checkedAt ? "findings.checkAgain" : "findings.check")}
    </Button>
  )

  return (
    <Section title={t("findings.title")} subtitle={subtitle.filter(Boolean).join(" ")} actions={action}>
      <ActionError error={check.error} className="px-6 py-4" />
      <Loaded query={query} failure={t("findings.loadFailed")} rows={2}>
        {({ findings }) =>
          findings.length ? (
            <ul className="divide-y">
              {findings.map((finding) => (
                <FindingRow key={finding.kind} finding={finding} className="px-6 py-4" />
              ))}
            </ul>
          ) : (
            <Empty>{t(checkedAt ? "findings.none" : "findings.notYet")}</Empty>
          )
        }
      </Loaded>
    </Section>
  )
}
