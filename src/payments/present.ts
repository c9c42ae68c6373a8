import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { formatMoney, minorUnits } from "../helpers/money"
import { CARD_PAYMENT } from "../helpers/payment-methods"
import { configuredOptions } from "../modules/merchant-suite/configured"
import type { CardRecord } from "../modules/payments/service"
import { isCardCurrency, stepOf } from "../providers/stripe/amounts"
import { findStripeOptions, isLive, type StripeOptions } from "../providers/stripe/options"
import { queueOf } from "../queue/queue"
import type { CardPaymentView, PaymentSettingsView, StripeStatus } from "./admin-api"
import { findKeyProblem, readWebhookState, WEBHOOK_PATH } from "./connection"
import { STRIPE_EVENTS } from "./read-event"
import { paymentsOf } from "./resolve"
import { SETTLE_PAYMENT } from "./tasks"

type Region = { id: string; name: string; currency_code: string; payment_providers?: ({ id: string } | null)[] }

export function presentCardPayment(container: MedusaContainer, record: CardRecord): CardPaymentView {
  const { id, order_id, state, amount, method, capture_before, release_reason, dispute, problem, created_at } = record
  const options = findStripeOptions(container)
  const url = `${options?.apiUrl ?? "https://dashboard.stripe.com"}${options && !isLive(options.apiKey) ? "/test" : ""}/payments/${id}`
  return { id, order_id, state, amount, method, capture_before, release_reason, dispute, problem, created_at, url }
}

function limitOf(currency: string): string | null {
  if (!isCardCurrency(currency)) return `Cards cannot be used in ${currency.toUpperCase()}. Offer manual payment here.`
  if (stepOf(currency) * minorUnits(currency) <= 1) return null
  return `Cards can pay only totals that are a multiple of ${formatMoney(stepOf(currency), currency)}. Offer manual payment for the others.`
}

async function readStripeStatus(container: MedusaContainer, options: StripeOptions): Promise<StripeStatus> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "region",
    fields: ["id", "name", "currency_code", "payment_providers.id"],
    pagination: { order: { name: "ASC" } },
  })
  const waiting = await queueOf(container).store.list(SETTLE_PAYMENT, { state: "postponed" })
  return {
    mode: options.apiUrl ? "simulated" : isLive(options.apiKey) ? "live" : "test",
    key_problem: await findKeyProblem(options),
    unchecked: waiting.filter(({ faults }) => faults).length,
    webhook: {
      state: await readWebhookState(container, options),
      last_at: (await paymentsOf(container).getSettings()).webhook_accepted_at,
    },
    regions: (data as Region[]).map(({ id, name, currency_code, payment_providers = [] }) => ({
      id,
      name,
      currency: currency_code.toUpperCase(),
      has_cards: payment_providers.some((provider) => provider?.id === CARD_PAYMENT),
      limit: limitOf(currency_code),
    })),
  }
}

export async function readPaymentSettings(container: MedusaContainer): Promise<PaymentSettingsView> {
  const [payments, options] = [paymentsOf(container), findStripeOptions(container)]
  const newest = async (filter: object, take: number): Promise<CardPaymentView[]> =>
    (await payments.listCardPayments(filter, { order: { created_at: "DESC" }, take })).map((record) =>
      presentCardPayment(container, record),
    )
  const { capture, manual_name, manual_instructions } = await payments.getSettings()
  return {
    ...{ capture, manual_name, manual_instructions },
    webhook_url: configuredOptions().backendUrl + WEBHOOK_PATH,
    webhook_events: STRIPE_EVENTS,
    stripe: options ? await readStripeStatus(container, options) : null,
    problems: await newest({ problem: { $ne: null } }, 50),
    released: await newest({ state: "released" }, 10),
  }
}
