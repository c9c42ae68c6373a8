import { MedusaError, Modules } from "@medusajs/framework/utils"
import { distinct } from "../../../helpers/lists"
import { providerName } from "../../../helpers/payment-methods"
import { accounts, type Choices, type ChoiceSource, fromErpnext } from "./source"

const bankAccounts = accounts(["Bank", "Cash"])
const modes = fromErpnext("Mode of Payment", [["enabled", "=", 1]])

const providers: ChoiceSource = async (container) => {
  const rows = await container
    .resolve(Modules.PAYMENT)
    .listPaymentProviders({ is_enabled: true }, { order: { id: "ASC" } })
  return rows.map(({ id }) => ({ value: id, label: providerName(id) }))
}

const expenses = fromErpnext("Account", ({ company }) => [
  ["company", "=", company ?? ""],
  ["root_type", "=", "Expense"],
  ["is_group", "=", 0],
  ["disabled", "=", 0],
])

const FOR_FEES = /\b(bank|payment|card|stripe) (charges|fees)\b|Nebenkosten des Geldverkehrs/i

const feeAccounts: ChoiceSource = async (container, settings) =>
  (await expenses(container, settings)).map((choice) => ({ ...choice, obvious: FOR_FEES.test(choice.value) }))

export const PAYMENT_CHOICES: Choices = {
  payment_account: { list: bankAccounts },
  payment_methods: {
    list: bankAccounts,
    fill: false,
    parts: { providers, modes },
    names: (methods) => distinct(Object.values(methods).map(({ account }) => account)),
    async check(container, settings) {
      const chosen = distinct(Object.values(settings.payment_methods).map((method) => method.mode_of_payment))
      const known = chosen.length ? await modes(container, settings) : []
      const unknown = chosen.find((mode) => !known.some(({ value }) => value === mode))
      if (!unknown) return
      const message = `ERPNext has no enabled Mode of Payment “${unknown}”. Reload the page and choose again.`
      throw new MedusaError(MedusaError.Types.INVALID_DATA, message)
    },
  },
  fee_account: { list: feeAccounts },
}
