import { TaxAccounts } from "../tax-accounts"
import type { Views } from "./view"

export const ORDER_VIEWS: Views = {
  company: {},
  customer_group: { optional: true },
  quote_ready_state: {},
}

export const TAX_VIEWS: Views = {
  tax_account: {},
  tax_accounts: { Control: TaxAccounts },
  item_taxes: {},
}

export const PAYMENT_VIEWS: Views = {
  payment_account: { optional: true },
}
