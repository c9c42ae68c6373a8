import type { MedusaContainer } from "@medusajs/framework/types"
import { DateTime } from "luxon"
import type { OrderRun } from "../../modules/erpnext-order/service"
import { sum } from "../orders/plan/money"
import { linksOf } from "../resolve"
import type { AdminAgreement, AdminOrderRun, Result, SendingReport, Tally } from "./types"

const CHARTED_DAYS = 30

export function presentOrderRun({ cursor, updated_at, deleted_at, ...run }: OrderRun): AdminOrderRun {
  return {
    ...run,
    report: run.report as SendingReport | null,
    placed_from: run.placed_from.toISOString(),
    placed_before: run.placed_before.toISOString(),
    created_at: run.created_at.toISOString(),
    finished_at: run.finished_at?.toISOString() ?? null,
  }
}

/** From what is stored. A day is one of the merchant's time zone. */
export async function readAgreement(container: MedusaContainer, zone: string): Promise<AdminAgreement> {
  const links = linksOf(container)
  const today = DateTime.now().setZone(zone)
  const starts = Array.from({ length: CHARTED_DAYS }, (_, n) =>
    today.minus({ days: CHARTED_DAYS - 1 - n }).startOf("day"),
  )
  const newest = { order: { id: "DESC" as const }, take: 1 }
  const [run] = await links.listErpnextOrderRuns({ kind: "compare" }, newest)
  const [whole] = await links.listErpnextOrderRuns({ kind: "compare", status: "succeeded" }, newest)
  const counted = await links.countComparisons(starts.map((start) => start.toJSDate()))
  const tally = (rows: typeof counted): Tally => {
    const of = (wanted: Result): number => sum(rows.filter(({ result }) => result === wanted).map(({ count }) => count))
    return { agrees: of("agrees"), differs: of("differs"), sending: of("sending"), skipped: of("skipped") }
  }
  return {
    counts: tally(counted),
    days: starts.map((start, n) => ({
      date: start.toFormat("yyyy-MM-dd"),
      ...tally(counted.filter(({ span }) => span === n + 1)),
    })),
    run: run ? presentOrderRun(run) : null,
    compared_at: whole?.finished_at?.toISOString() ?? null,
  }
}
