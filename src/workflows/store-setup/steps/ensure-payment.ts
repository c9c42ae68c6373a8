import type { MedusaContainer } from "@medusajs/framework/types"
import { updateRegionsWorkflow } from "@medusajs/medusa/core-flows"
import { CARD_PAYMENT, MANUAL_PAYMENT } from "../../../helpers/payment-methods"
import { readRegions } from "../../../onboarding/store/read-regions"
import { ensureStep } from "./ensure-step"

/** Turns on manual payment in those of the regions that have no way to pay. */
export async function ensurePayment(container: MedusaContainer, input: { region_ids: string[] }): Promise<void> {
  for (const region of await readRegions(container)) {
    if (!input.region_ids.includes(region.id) || region.payment_providers.length) continue
    await updateRegionsWorkflow(container).run({
      input: { selector: { id: region.id }, update: { payment_providers: [MANUAL_PAYMENT] } },
    })
  }
}

/** The regions keep their other ways to pay. */
export async function addCards(container: MedusaContainer, regionIds: string[]): Promise<void> {
  for (const { id, payment_providers } of await readRegions(container)) {
    const ids = payment_providers.map((provider) => provider.id)
    if (!regionIds.includes(id) || ids.includes(CARD_PAYMENT)) continue
    await updateRegionsWorkflow(container).run({
      input: { selector: { id }, update: { payment_providers: [...ids, CARD_PAYMENT] } },
    })
  }
}

export const ensurePaymentStep = ensureStep("ensure-payment", ensurePayment)
