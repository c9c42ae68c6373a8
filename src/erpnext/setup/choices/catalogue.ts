import { DESTINATION_CHOICES } from "../../catalogue/destination"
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

export const CATALOGUE_CHOICES: Choices = {
  product_source: { list: productSources, check: checkSwitch },
  item_groups: { list: fromErpnext("Item Group"), fill: false },
  warehouses: { list: warehouses },
  // prepareDestination fills these.
  ...Object.fromEntries(Object.entries(DESTINATION_CHOICES).map(([key, list]) => [key, { list, fill: false }])),
}
