import { CARD_PAYMENT } from "../../../helpers/payment-methods"
import { findKeyProblem, readWebhookState } from "../../../payments/connection"
import { isCardCurrency } from "../../../providers/stripe/amounts"
import { findStripeOptions } from "../../../providers/stripe/options"
import type { Region } from "../../store/read-regions"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"
import { WAITS_FOR_REGION } from "./shared"

function checkRegion({ id, name, currency_code, payment_providers }: Region, hasStripe: boolean): Finding[] {
  const shared = { about: [id], region_id: id, params: { region: name }, path: `/settings/regions/${id}/edit` }
  const hasCards = payment_providers.some((provider) => provider.id === CARD_PAYMENT)
  const findings: Finding[] = []
  if (hasCards && !isCardCurrency(currency_code) && payment_providers.length === 1)
    findings.push({
      ...shared,
      code: "cards_in_currency",
      params: { region: name, currency: currency_code.toUpperCase() },
    })
  if (!payment_providers.length)
    findings.push({ ...shared, code: "region_without_payment", repair: { type: "add_payment", region_id: id } })
  if (hasStripe && !hasCards && isCardCurrency(currency_code))
    findings.push({ ...shared, region_id: null, code: "offer_cards", repair: { type: "add_cards", region_id: id } })
  return findings
}

export async function checkPayment({ container, markets }: Snapshot): Promise<Finding[]> {
  if (!markets.length) return [WAITS_FOR_REGION]
  const stripe = findStripeOptions(container)
  const findings = markets.flatMap((region) => checkRegion(region, Boolean(stripe)))
  if (!stripe) return findings

  const shared = { region_id: null, path: "/settings/payments" }
  const [keyProblem, webhook] = await Promise.all([findKeyProblem(stripe), readWebhookState(container, stripe)])
  if (keyProblem) findings.push({ ...shared, code: "stripe_key", params: { problem: keyProblem } })
  if (webhook === "wrong_secret" || webhook === "silent") findings.push({ ...shared, code: `webhook_${webhook}` })
  return findings
}
