import { model } from "@medusajs/framework/utils"

/** A record that did not sync, or synced with a warning. It is deleted when the record next goes through. */
export const ErpnextFailure = model
  .define("erpnext_failure", {
    id: model.id({ prefix: "erpfail" }).primaryKey(),
    /** Chooses the task that retries it. */
    kind: model.text(),
    /** Which record of its kind. */
    key: model.text(),
    severity: model.enum(["error", "warning"]).default("error"),
    /** What the merchant calls the record. */
    title: model.text(),
    message: model.text(),
    /** The next step. */
    advice: model.text().nullable(),
    doctype: model.text().nullable(),
    docname: model.text().nullable(),
    /** The record's page in the admin, such as /orders/order_1. */
    admin_path: model.text().nullable(),
    attempts: model.number().default(1),
    /** When it is retried without being asked. */
    retry_at: model.dateTime().nullable(),
  })
  .indexes([{ on: ["kind", "key"], unique: true }])
