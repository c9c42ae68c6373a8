import { model } from "@medusajs/framework/utils"
import { StorefrontDesignSchedule } from "./storefront-design-schedule"
import { StorefrontDesignVersion } from "./storefront-design-version"

export const StorefrontDesign = model
  .define("storefront_design", {
    id: model.id({ prefix: "sfd" }).primaryKey(),
    name: model.text(),
    revision: model.number().default(1),
    // The draft, as text: jsonb would reorder the merchant's keys and refuse \u0000.
    document: model.text(),
    checksum: model.text(),
    // The checksum of the newest version, which is what the shop shows while this design is live.
    published_checksum: model.text().nullable(),
    published_at: model.dateTime().nullable(),
    is_live: model.boolean().default(false),
    saved_at: model.dateTime(),
    author_id: model.text().nullable(),
    author_name: model.text().nullable(),
    versions: model.hasMany(() => StorefrontDesignVersion, { mappedBy: "design" }),
    schedule: model.hasOne(() => StorefrontDesignSchedule, { mappedBy: "design" }).nullable(),
  })
  .indexes([{ name: "IDX_storefront_design_one_live", on: ["is_live"], unique: true, where: "is_live" }])
  .cascades({ delete: ["versions", "schedule"] })
