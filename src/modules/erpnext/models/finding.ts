import { model } from "@medusajs/framework/utils"

/** Something on the site that the shop does not follow, or that needs the merchant. The next check replaces it. */
export const ErpnextFinding = model
  .define("erpnext_finding", {
    id: model.id({ prefix: "erpfind" }).primaryKey(),
    /** Chooses the entry in FINDING_KINDS. */
    kind: model.text(),
    /** What is checked together, such as one product's Website Item. Empty for the whole site. */
    scope: model.text(),
    title: model.text(),
    detail: model.text().nullable(),
    doctype: model.text().nullable(),
    docname: model.text().nullable(),
  })
  .indexes([{ on: ["kind", "scope"] }])
