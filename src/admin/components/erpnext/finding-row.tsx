import { TriangleRightMini } from "@medusajs/icons"
import { clx, StatusBadge } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { Link } from "react-router-dom"
import type { AdminFinding, AdminFindingEntry } from "../../../erpnext/admin-api"
import { PAGE_SIZE, useFindingEntries } from "../../hooks/erpnext"
import { Loaded } from "../common/loaded"
import { Pager } from "../common/pager"
import { ExternalLink, LINK } from "./parts"
import { RepairButton } from "./repair-button"
import { useErpnextText } from "./use-erpnext-text"

const COLORS = { error: "red", warning: "orange", info: "grey" } as const

function Entries({ entries }: { entries: AdminFindingEntry[] }): ReactElement {
  return (
    <ul className="bg-ui-bg-subtle mt-2 divide-y rounded-lg border">
      {entries.map(({ id, title, detail, erpnext_url }) => (
        <li key={id} className="px-3 py-2 wrap-anywhere">
          {erpnext_url ? <ExternalLink href={erpnext_url}>{title}</ExternalLink> : title}
          {detail && <p className="text-ui-fg-subtle">{detail}</p>}
        </li>
      ))}
    </ul>
  )
}

function AllEntries({ kind }: { kind: string }): ReactElement {
  const { t } = useErpnextText()
  const [page, setPage] = useState(0)
  const query = useFindingEntries(kind, page)
  if (page > 0 && query.data?.entries.length === 0 && !query.isPlaceholderData) setPage(page - 1)
  return (
    <Loaded query={query} failure={t("findings.loadFailed")} rows={2}>
      {({ entries, count }) => (
        <>
          <Entries entries={entries} />
          <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
        </>
      )}
    </Loaded>
  )
}

type FindingRowProps = {
  finding: AdminFinding
  /** From a dry run: only its first entries are known, and it may be out of date. */
  isPast?: boolean
  className?: string
}

export function FindingRow({ finding, isPast, className }: FindingRowProps): ReactElement {
  const { t } = useErpnextText()
  const { kind, severity, title, meaning, admin_path, repair, count, entries } = finding
  const [isOpen, setOpen] = useState(severity === "error")
  const unlisted = isPast ? count - entries.length : 0

  return (
    <li className={clx("txt-small", className)}>
      <div className="flex flex-wrap items-start gap-x-6 gap-y-2">
        <div className="flex min-w-0 flex-1 basis-72 flex-col gap-y-1">
          <div className="flex flex-wrap items-center gap-x-2">
            <span className="font-medium">{title}</span>
            <StatusBadge color={COLORS[severity]}>{t(`findings.severities.${severity}`)}</StatusBadge>
          </div>
          <p className="text-ui-fg-subtle">{meaning}</p>
          <div className="flex flex-wrap gap-x-4">
            <button type="button" aria-expanded={isOpen} className={LINK} onClick={() => setOpen(!isOpen)}>
              <TriangleRightMini aria-hidden className={clx(isOpen && "rotate-90")} />
              {t("findings.entries", { count })}
            </button>
            {admin_path && (
              <Link to={admin_path} className={LINK}>
                {t("failures.inShop")}
              </Link>
            )}
          </div>
        </div>
        {repair && !isPast && <RepairButton kind={kind} {...repair} />}
      </div>
      {isOpen && (isPast ? <Entries entries={entries} /> : <AllEntries kind={kind} />)}
      {isOpen && unlisted > 0 && <p className="text-ui-fg-subtle mt-2">{t("findings.more", { count: unlisted })}</p>}
    </li>
  )
}
