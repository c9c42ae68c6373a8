import { MedusaError } from "@medusajs/framework/utils"
import { explain, isErpnextError } from "../../../erpnext/client/error"

/** Makes a fault of ERPNext's an error whose message, with the next step, reaches the merchant. */
export function explainFaults<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw isErpnextError(error) ? new MedusaError(MedusaError.Types.NOT_ALLOWED, explain(error)) : error
  })
}
