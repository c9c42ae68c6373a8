import { mayBeMetadata } from "../../../modules/erpnext/settings/catalogue"
import { DESTINATION_CHOICES } from "../../catalogue/destination"
import { readFields } from "../../client/meta"
import { clientOf } from "../../resolve"
import { checkSwitch, productSources } from "./product-source"
import { type Choices, type ChoiceSource, fromErpnext } from "./source"

/** ERPNext makes one "Stores" warehouse for each company, and that is where its stock goes by default. */
const warehouses: ChoiceSource = async (container, settings) => {
  const choices = await fromErpnext("Warehouse", [["disabled", "=", 0]])(container, settings)
  const own =
    settings.company && (await fromErpnext("Warehouse", [["company", "=", settings.company]])(container, settings))
  const isOwn = (name: string): boolean => !own || own.some(({ value }) => value === name)
  return choices.map((choice) => ({ ...choice, obvious: choice.value.startsWith("Stores - ") && isOwn(choice.value) }))
}

const PUBLIC_TYPES =
  /^(Data|Select|Autocomplete|Link|Check|Int|Float|Percent|Rating|Duration|Date|Datetime|Time|Color|Barcode|Phone|Read Only|(Small |Long )?Text|(Text|Markdown) Editor)$/

/** No password, amount of money or field that only some roles may see. */
const itemFields: ChoiceSource = async (container) =>
  (await readFields(await clientOf(container), "Item"))
    .filter(
      ({ fieldname, fieldtype, permlevel, is_virtual }) =>
        PUBLIC_TYPES.test(fieldtype) && !permlevel && !is_virtual && mayBeMetadata(fieldname),
    )
    .map(({ fieldname, label }) => ({ value: fieldname, label: label ? `${label} (${fieldname})` : fieldname }))
    .sort((a, b) => a.label.localeCompare(b.label))

export const CATALOGUE_CHOICES: Choices = {
  product_source: { list: productSources, check: checkSwitch },
  item_groups: { list: fromErpnext("Item Group"), fill: false },
  item_fields: { list: itemFields, fill: false },
  warehouses: { list: warehouses },
  // prepareDestination fills these.
  ...Object.fromEntries(Object.entries(DESTINATION_CHOICES).map(([key, list]) => [key, { list, fill: false }])),
}
