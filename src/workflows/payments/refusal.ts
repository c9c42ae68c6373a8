import { MedusaError } from "@medusajs/framework/utils"

/** Why a paid cart cannot be ordered, in words for the shopper. */
export class Refusal extends Error {}

const { NOT_ALLOWED, INVALID_DATA, NOT_FOUND } = MedusaError.Types

/** Whether trying again would end the same way. */
export function isRefusal(error: unknown): boolean {
  const { type = "", message = "" } = error as Partial<MedusaError>
  // Medusa's Redis locks report a lock that is taken as one of these too.
  return (
    error instanceof Refusal || ([NOT_ALLOWED, INVALID_DATA, NOT_FOUND].includes(type) && !/\block\b/i.test(message))
  )
}
