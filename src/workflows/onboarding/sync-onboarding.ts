import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { ensureStep } from "../store-setup/steps/ensure-step"
import { changeState } from "./steps/change-state"

const catchUpStep = ensureStep("catch-up-onboarding", (container: MedusaContainer, _input: undefined) =>
  changeState(container),
)

/** Moves the guide to match the store. Reading the status runs it too, because an event can be lost. */
export const syncOnboardingWorkflow = createWorkflow("sync-onboarding", () => new WorkflowResponse(catchUpStep()))
