import { blank, type Plugin } from "../core/types"
import { COMPANY } from "./stock"

/** Doctypes that the connector only looks for, to tell the merchant of them. They have no effect here. */
export const unfollowed: Plugin = {
  doctypes: [
    {
      name: "Shipping Rule",
      nameField: "label",
      fields: { label: null, company: COMPANY, disabled: 0, shipping_rule_type: "Selling" },
    },
    { name: "Tax Rule", fields: { sales_tax_template: null, company: COMPANY, tax_type: "Sales" } },
    {
      name: "Loyalty Program",
      nameField: "loyalty_program_name",
      fields: { loyalty_program_name: null, company: COMPANY, auto_opt_in: 0 },
    },
    { name: "Website Item Group", isChild: true, fields: blank("item_group") },
    { name: "Website Item Tabbed Section", isChild: true, fields: blank("label", "content") },
    { name: "Website Offer", isChild: true, fields: blank("offer_title") },
  ],
}
