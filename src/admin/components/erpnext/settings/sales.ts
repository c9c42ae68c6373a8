import { TaxAccounts } from "../tax-accounts"
import type { Views } from "./view"

export const SALES_VIEWS: Views = {
  company: {},
  tax_account: {},
  tax_accounts: { Control: TaxAccounts },
  item_taxes: {},
  customer_group: {},
  payment_account: {},
  quote_ready_state: {},
}
