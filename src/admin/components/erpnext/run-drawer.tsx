import { Alert, Badge, Drawer, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminRun } from "../../../erpnext/admin-api"
import { FindingRow } from "./finding-row"
import { RunCounts, RunName, RunStatus } from "./run-parts"
import { useErpnextText } from "./use-erpnext-text"

const COLORS = {
  created: "green",
  updated: "blue",
  deleted: "red",
  failed: "red",
  skipped: "grey",
  unchanged: "grey",
} as const

export function RunDrawer({ run, onClose }: { run: AdminRun; onClose: () => void }): ReactElement {
  const { t, time } = useErpnextText()
  const { unchanged, warnings, ...listed } = run.counts
  const unlisted = Object.values(listed).reduce((sum, count) => sum + count, -run.samples.length)
  return (
    <Drawer open onOpenChange={onClose}>
      <Drawer.Content>
        <Drawer.Header>
          <Drawer.Title>
            <RunName run={run} />
          </Drawer.Title>
          <Drawer.Description>{time(run.started_at ?? run.created_at)}</Drawer.Description>
        </Drawer.Header>
        <Drawer.Body tabIndex={0} className="flex flex-col gap-y-4 overflow-y-auto">
          <div className="txt-small flex flex-col items-start gap-y-2">
            <RunStatus run={run} />
            <RunCounts run={run} />
          </div>
          {run.findings.length > 0 && (
            <ul aria-label={t("findings.title")} className="divide-y border-y">
              {run.findings.map((finding) => (
                <FindingRow key={finding.kind} finding={finding} isPast className="py-3" />
              ))}
            </ul>
          )}
          {run.dry_run && <Alert>{t(run.held_removals ? "runs.dryHeld" : "runs.dryNote")}</Alert>}
          <ul className="divide-y">
            {run.samples.map(({ outcome, item_code, title, message }, index) => (
              <li key={index} className="txt-small flex items-start justify-between gap-x-4 py-2">
                <div className="min-w-0 break-words">
                  {title} {title !== item_code && <span className="text-ui-fg-subtle">({item_code})</span>}
                  {message && <p className="text-ui-fg-subtle whitespace-pre-line">{message}</p>}
                </div>
                <Badge size="2xsmall" color={COLORS[outcome]} className="shrink-0">
                  {t(`runs.outcomes.${outcome}`, { context: run.dry_run ? "dry" : undefined })}
                </Badge>
              </li>
            ))}
          </ul>
          {unlisted > 0 && <Text size="small">{t("runs.more", { count: unlisted })}</Text>}
        </Drawer.Body>
      </Drawer.Content>
    </Drawer>
  )
}
