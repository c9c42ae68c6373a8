import { model } from "@medusajs/framework/utils"
import { StorefrontDesign } from "./storefront-design"

/** A publish that is waiting. It holds its own copy of the draft, so later edits do not go out unchecked. */
export const StorefrontDesignSchedule = model.define("storefront_design_schedule", {
  id: model.id({ prefix: "sfds" }).primaryKey(),
  publish_at: model.dateTime(),
  document: model.text(),
  checksum: model.text(),
  css: model.text(),
  author_id: model.text().nullable(),
  author_name: model.text().nullable(),
  design: model.belongsTo(() => StorefrontDesign, { mappedBy: "schedule" }),
})
