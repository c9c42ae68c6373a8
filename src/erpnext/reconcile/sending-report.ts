import { indexBy } from "../../helpers/lists"
import type { OrderRun } from "../../modules/erpnext-order/service"
import type { NamedOrder, Obstacle, SendingReport } from "./types"

const MOST_PROBLEMS = 50
const MOST_ORDERS = 10

export function reportOf({ report }: OrderRun): SendingReport {
  return (
    (report as SendingReport | null) ?? {
      counts: { sent: 0, failed: 0, present: 0, skipped: 0 },
      documents: { sales_order: 0, invoice: 0, payment: 0, delivery: 0, return: 0, refund: 0 },
      stock: [],
      problems: [],
    }
  )
}

/** Counts the order as failed, and lists it once under each reason. */
export function noteObstacles(report: SendingReport, { id, display_id }: NamedOrder, obstacles: Obstacle[]): void {
  report.counts.failed++
  for (const { message, advice } of indexBy(obstacles, (each) => each.message).values()) {
    const known = report.problems.find((each) => each.message === message)
    if (!known && report.problems.length >= MOST_PROBLEMS) continue
    const problem = known ?? { message, advice, count: 0, orders: [] }
    if (!known) report.problems.push(problem)
    if (problem.count++ < MOST_ORDERS) problem.orders.push({ id, display_id })
  }
}
