import { model } from "@medusajs/framework/utils"

export const MerchantAlert = model
  .define("merchant_suite_alert", {
    id: model.id().primaryKey(),
    message: model.text(),
    path: model.text(),
    mailed_at: model.dateTime().nullable(),
  })
  .indexes([{ on: ["mailed_at"] }])
