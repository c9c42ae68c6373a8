import { z } from "@medusajs/framework/zod"
import { named, text } from "../../client/fields"
import { customerGroups } from "../../parties/customer-group"
import { clientOf } from "../../resolve"
import { DOCUMENT_CHOICES } from "./documents"
import { PAYMENT_CHOICES } from "./payments"
import { accounts, type Choices, type ChoiceSource } from "./source"

/** The obvious one is the account of the company's default sales tax template. */
const taxAccounts: ChoiceSource = async (container, settings) => {
  const client = await clientOf(container)
  const parent = "Sales Taxes and Charges Template"
  const [template] = await client.list(parent, named, {
    filters: [
      ["company", "=", settings.company ?? ""],
      ["is_default", "=", 1],
    ],
  })
  const [usual] = template
    ? await client.list("Sales Taxes and Charges", z.object({ account_head: text }), {
        parent,
        filters: [["parent", "=", template.name]],
        order_by: "idx asc",
      })
    : []
  const choices = await accounts(["Tax"])(container, settings)
  return choices.map((choice) => ({ ...choice, obvious: choice.value === usual?.account_head }))
}

export const SALES_CHOICES: Choices = {
  tax_account: { list: taxAccounts },
  tax_accounts: { list: accounts(["Tax"]), fill: false },
  customer_group: { list: customerGroups },
  ...DOCUMENT_CHOICES,
  ...PAYMENT_CHOICES,
}
