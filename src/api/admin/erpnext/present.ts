import type { MedusaContainer } from "@medusajs/framework/types"
import type { AdminFailure, AdminFinding, AdminRun, Counts, Sample } from "../../../erpnext/admin-api"
import { deskUrl } from "../../../erpnext/client/client"
import { erpnextOf } from "../../../erpnext/resolve"
import { isRetryable } from "../../../erpnext/runs/retry"
import type { Failure, Run } from "../../../modules/erpnext/service"

const iso = (time: Date | string): string => new Date(time).toISOString()

export function presentRun({ attempts, cursor, confirmed_removals, updated_at, deleted_at, ...run }: Run): AdminRun {
  return {
    ...run,
    counts: run.counts as Counts,
    samples: (run.samples?.items ?? []) as Sample[],
    findings: (run.samples?.findings ?? []) as AdminFinding[],
    created_at: iso(run.created_at),
    started_at: run.started_at && iso(run.started_at),
    finished_at: run.finished_at && iso(run.finished_at),
  }
}

/** Null while the connector is off. */
export async function siteUrlOf(container: MedusaContainer): Promise<string | null> {
  const erpnext = erpnextOf(container)
  return (await erpnext.isConfigured()) ? (await erpnext.getConnection()).url : null
}

export function presentFailure({ created_at, deleted_at, ...failure }: Failure, siteUrl: string | null): AdminFailure {
  return {
    ...failure,
    erpnext_url: siteUrl && failure.doctype && deskUrl(siteUrl, failure.doctype, failure.docname),
    retryable: isRetryable(failure),
    retry_at: failure.retry_at && iso(failure.retry_at),
    updated_at: iso(failure.updated_at),
  }
}
