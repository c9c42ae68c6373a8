import type { MedusaContainer } from "@medusajs/framework/types"
import { updateStoresWorkflow } from "@medusajs/medusa/core-flows"
import { list } from "../../../onboarding/store/list"
import { readStore } from "../../../onboarding/store/read-store"
import { ensureStep } from "./ensure-step"

async function isBlank(container: MedusaContainer): Promise<boolean> {
  const found = await Promise.all(
    ["region", "product"].map((entity) => list(container, entity, { fields: ["id"], take: 1 })),
  )
  return found.flat().length === 0
}

/** Adds currencies to the store. In a blank store they replace Medusa's placeholder, and the first is the default. */
export async function ensureCurrencies(container: MedusaContainer, input: { currency_codes: string[] }): Promise<void> {
  const store = await readStore(container)
  const kept = (await isBlank(container)) ? [] : store.supported_currencies
  const added = input.currency_codes.filter((code) => !kept.some((currency) => currency.currency_code === code))
  if (!added.length) return
  const supported_currencies = [
    ...kept.map(({ currency_code, is_default }) => ({ currency_code, is_default })),
    ...added.map((currency_code, index) => ({ currency_code, is_default: !kept.length && index === 0 })),
  ]
  await updateStoresWorkflow(container).run({ input: { selector: { id: store.id }, update: { supported_currencies } } })
}

export const ensureCurrenciesStep = ensureStep("ensure-currencies", ensureCurrencies)
