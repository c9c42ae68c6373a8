import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { type StepExecutionContext, StepResponse } from "@medusajs/framework/workflows-sdk"
import { explain, isErpnextError } from "../../erpnext/client/error"

/**
 * A step's body for work that is finished by running it again, and so has nothing to undo. ERPNext's faults become
 * errors whose message reaches the merchant.
 */
export function repeatable<Input, Output>(
  work: (container: MedusaContainer, input: Input) => Promise<Output>,
): (input: Input, context: StepExecutionContext) => Promise<StepResponse<Output>> {
  return async (input, { container }) => {
    try {
      return new StepResponse(await work(container, input))
    } catch (error) {
      throw isErpnextError(error) ? new MedusaError(MedusaError.Types.NOT_ALLOWED, explain(error)) : error
    }
  }
}
