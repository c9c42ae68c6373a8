import { type ReactElement, useState } from "react"
import { PAGE_SIZE } from "../../hooks/erpnext"
import { useDifferences } from "../../hooks/erpnext-reconcile"
import { Loaded } from "../common/loaded"
import { Pager } from "../common/pager"
import { DifferenceRow } from "./difference-row"
import { useReconcileText } from "./use-reconcile-text"

export function Differences({ news }: { news: string }): ReactElement {
  const { t } = useReconcileText()
  const [page, setPage] = useState(0)
  const query = useDifferences(page, news)
  if (page > 0 && query.data?.orders.length === 0 && !query.isPlaceholderData) setPage(page - 1)

  return (
    <Loaded query={query} failure={t("differences.loadFailed")} rows={2}>
      {({ orders, count }) => (
        <>
          <ul aria-label={t("differences.title")} className="divide-y">
            {orders.map((order) => (
              <DifferenceRow key={order.id} order={order} />
            ))}
          </ul>
          <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
        </>
      )}
    </Loaded>
  )
}
