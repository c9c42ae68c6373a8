import { MedusaError } from "@medusajs/framework/utils"
import { FACEBOOK_FAILURES, type FacebookFailureReason } from "../../helpers/facebook-failures"

export class FacebookFailure extends MedusaError {
  /** `detail` is for the merchant, and holds nothing secret. */
  constructor(
    readonly reason: FacebookFailureReason,
    readonly detail?: string,
    type: string = MedusaError.Types.UNAUTHORIZED,
  ) {
    super(type, FACEBOOK_FAILURES[reason], reason)
  }
}
