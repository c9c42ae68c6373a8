import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { findProblems } from "../../onboarding/readiness/check-readiness"
import { problemId } from "../../onboarding/readiness/describe"
import { takeSnapshot } from "../../onboarding/readiness/snapshot"
import { SETUP_LOCK } from "./lock"
import { ensureStep } from "./steps/ensure-step"
import { applyRepair } from "./steps/repairs"

/** With `product_id`, the problem is one that the guide showed for that product, and other products are left alone. */
type RepairStoreInput = { problem_id: string; product_id?: string }

// The problem is looked for again, so a page that has gone stale repairs nothing that is no longer broken.
const repairProblemStep = ensureStep("repair-problem", async (container: MedusaContainer, input: RepairStoreInput) => {
  const findings = await findProblems(await takeSnapshot(container, input.product_id))
  const finding = findings.find((it) => problemId(it) === input.problem_id)
  if (!finding) return { repaired: false }
  if (!finding.repair) {
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      "This needs a choice that only you can make. Open its page to mend it.",
    )
  }
  await applyRepair(container, finding.repair)
  return { repaired: true }
})

export const repairStoreWorkflow = createWorkflow("repair-store", (input: RepairStoreInput) => {
  acquireLockStep(SETUP_LOCK)
  const result = repairProblemStep(input)
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse(result)
})
