import { isStripe } from "../../../../helpers/payment-methods"
import { CustomerFields, SalesOrderFields } from "../fields/field-rules"
import { NamingSeries } from "../naming-series"
import { PaymentMethods } from "../payment-methods"
import { TaxAccounts } from "../tax-accounts"
import type { View, Views } from "./view"

const hasStripe: Required<View<unknown>>["shownIf"] = (_, { choices }) =>
  Boolean(choices["payment_methods.providers"]?.some(({ value }) => isStripe(value)))

export const ORDER_VIEWS: Views = {
  company: {},
  customer_group: { optional: true },
  territory: { optional: true },
  cost_center: { optional: true },
  naming_series: { Control: NamingSeries },
  order_details: {},
  customer_fields: { Control: CustomerFields, wide: true },
  sales_order_fields: { Control: SalesOrderFields, wide: true },
  quote_ready_state: {},
}

export const TAX_VIEWS: Views = {
  tax_account: {},
  tax_accounts: { Control: TaxAccounts },
  item_taxes: {},
}

export const PAYMENT_VIEWS: Views = {
  payment_account: { optional: true },
  payment_methods: { Control: PaymentMethods, wide: true },
  stripe_details: { shownIf: hasStripe },
  fee_account: { shownIf: (settings, offered) => settings.stripe_details && hasStripe(settings, offered) },
}
