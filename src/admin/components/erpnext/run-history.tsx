import { Table } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { AdminRun } from "../../../erpnext/admin-api"
import { PAGE_SIZE, useRuns } from "../../hooks/erpnext"
import { Pager } from "../common/pager"
import { Loaded } from "../common/loaded"
import { Empty } from "./parts"
import { RunDrawer } from "./run-drawer"
import { RunCounts, RunName, RunStatus } from "./run-parts"
import { useErpnextText } from "./use-erpnext-text"

export function RunHistory(): ReactElement {
  const { t, time } = useErpnextText()
  const [page, setPage] = useState(0)
  const [opened, setOpened] = useState<AdminRun | null>(null)
  const query = useRuns(page)

  const toRow = (run: AdminRun): ReactElement => (
    <Table.Row key={run.id} className="relative last:border-b-0">
      <Table.Cell className="whitespace-nowrap">
        <button className="text-ui-fg-base font-medium after:absolute after:inset-0" onClick={() => setOpened(run)}>
          <RunName run={run} />
        </button>
      </Table.Cell>
      <Table.Cell className="whitespace-nowrap">{time(run.started_at ?? run.created_at)}</Table.Cell>
      <Table.Cell>
        <RunStatus run={run} />
      </Table.Cell>
      <Table.Cell className="w-full min-w-48 py-2">
        <RunCounts run={run} />
      </Table.Cell>
    </Table.Row>
  )

  return (
    <Loaded query={query} failure={t("runs.loadFailed")}>
      {({ runs, count }) =>
        count === 0 ? (
          <Empty>{t("runs.empty")}</Empty>
        ) : (
          <div className="overflow-x-auto">
            <Table aria-label={t("runs.history")}>
              <Table.Header className="border-t-0">
                <Table.Row>
                  {["run", "started", "status", "products"].map((column) => (
                    <Table.HeaderCell key={column}>{t(`runs.columns.${column}`)}</Table.HeaderCell>
                  ))}
                </Table.Row>
              </Table.Header>
              <Table.Body className="border-b-0">{runs.map(toRow)}</Table.Body>
            </Table>
            <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
            {opened && (
              <RunDrawer run={runs.find(({ id }) => id === opened.id) ?? opened} onClose={() => setOpened(null)} />
            )}
          </div>
        )
      }
    </Loaded>
  )
}
