import type { FittedDoctype } from "../../../modules/erpnext/settings/field-rules"
import type { DocField } from "../../client/meta"
import { kindOf } from "./values"

const names = (...lines: string[]): string[] => lines.flatMap((line) => line.split(" "))

const OWN_SETTING = ["naming_series", "cost_center", "customer_group"]

/** Those that the connector or ERPNext fills on every document. */
const FILLED: Record<FittedDoctype, string[]> = {
  Customer: names("customer_name customer_type email_id mobile_no"),
  "Sales Order": names(
    "customer customer_name company transaction_date delivery_date status title items taxes tax_category",
    "currency conversion_rate selling_price_list price_list_currency plc_conversion_rate",
    "contact_person customer_address shipping_address_name",
  ),
}

/** Those that would change what an order costs, what it reserves, or whether it can be booked. */
const RISKY: Record<FittedDoctype, string[]> = {
  Customer: names(
    "lead_name customer_primary_address customer_primary_contact default_currency",
    "is_internal_customer represents_company disabled is_frozen",
  ),
  "Sales Order": names(
    "ignore_pricing_rule taxes_and_charges shipping_rule disable_rounded_total coupon_code total_commission",
    "apply_discount_on additional_discount_percentage discount_amount",
    "scan_barcode set_warehouse reserve_stock skip_delivery_note auto_repeat from_date to_date",
  ),
}

const isMark = (name: string): boolean => /^(medusa_|from_ecommerce$|workflow_state$)/.test(name)

export const isAlwaysFilled = (doctype: FittedDoctype, { fieldname }: DocField): boolean =>
  fieldname === "naming_series" || isMark(fieldname) || FILLED[doctype].includes(fieldname)

export const hasOwnSetting = ({ fieldname }: DocField): boolean => OWN_SETTING.includes(fieldname)

/** Why the merchant cannot give the field a value. Null if they can. */
export function whyClosed(doctype: FittedDoctype, field: DocField): string | null {
  if (hasOwnSetting(field)) return "It has a setting of its own."
  if (isAlwaysFilled(doctype, field)) return "The shop fills it in itself."
  if (RISKY[doctype].includes(field.fieldname)) return "It could keep orders from being booked as they were placed."
  if (!kindOf(field)) return `The shop cannot fill a field of the type ${field.fieldtype}.`
  const isStandard = !field.is_custom_field
  if (
    field.is_virtual ||
    (field.fetch_from && !field.fetch_if_empty) ||
    (isStandard && (field.read_only || field.hidden))
  )
    return "ERPNext fills it in itself."
  if (field.permlevel) return "It has a permission level, at which ERPNext can drop a value without saying so."
  return null
}
