import { type ReactElement, useState } from "react"
import { PAGE_SIZE, useFailures } from "../../hooks/erpnext"
import { Pager } from "../common/pager"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { FailureRow } from "./failure-row"
import { Empty } from "./parts"
import { useErpnextText } from "./use-erpnext-text"

export function Failures(): ReactElement {
  const { t } = useErpnextText()
  const [page, setPage] = useState(0)
  const query = useFailures(page)
  if (page > 0 && query.data?.failures.length === 0 && !query.isPlaceholderData) setPage(page - 1)

  return (
    <Section title={t("failures.title")} subtitle={t("failures.subtitle")}>
      <Loaded query={query} failure={t("failures.loadFailed")} rows={2}>
        {({ failures, count }) =>
          count === 0 ? (
            <Empty>{t("failures.empty")}</Empty>
          ) : (
            <>
              <ul className="divide-y">
                {failures.map((failure) => (
                  <FailureRow key={failure.id} failure={failure} />
                ))}
              </ul>
              <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
            </>
          )
        }
      </Loaded>
    </Section>
  )
}
