import type { MedusaContainer } from "@medusajs/framework/types"
import { createStep, type StepFunction, StepResponse } from "@medusajs/framework/workflows-sdk"

/**
 * A step that looks at what exists and adds only what is missing. It has no undo: a killed process could not run
 * one, so the way out of any failure is to run the step again.
 */
export function ensureStep<Input, Output>(
  name: string,
  ensure: (container: MedusaContainer, input: Input) => Promise<Output>,
): StepFunction<Input, Output> {
  return createStep<Input, Output, Output>(
    name,
    async (input, { container }) => new StepResponse(await ensure(container, input)),
  )
}
