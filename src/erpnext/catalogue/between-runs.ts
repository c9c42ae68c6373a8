import type { MedusaContainer } from "@medusajs/framework/types"
import { erpnextOf } from "../resolve"

/** A run has ERPNext and the worker to itself, so ids and pictures wait for its end. */
export async function isBetweenRuns(container: MedusaContainer): Promise<boolean> {
  return !(await erpnextOf(container).listErpnextRuns({ status: "running" }, { select: ["id"], take: 1 })).length
}
