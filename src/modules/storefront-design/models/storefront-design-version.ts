import { model } from "@medusajs/framework/utils"
import { StorefrontDesign } from "./storefront-design"

export const StorefrontDesignVersion = model
  .define("storefront_design_version", {
    id: model.id({ prefix: "sfdv" }).primaryKey(),
    number: model.number(),
    document: model.text(),
    checksum: model.text(),
    css: model.text(),
    author_id: model.text().nullable(),
    // Copied, so that the history still reads after a user is renamed or removed.
    author_name: model.text().nullable(),
    design: model.belongsTo(() => StorefrontDesign, { mappedBy: "versions" }),
  })
  .indexes([{ on: ["design_id", "number"], unique: true }])
