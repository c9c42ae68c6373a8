import { model } from "@medusajs/framework/utils"

/** A walk through the orders of a period: to compare them, to send them, or to see what sending them would do. */
export const ErpnextOrderRun = model
  .define("erpnext_order_run", {
    id: model.id({ prefix: "erporun" }).primaryKey(),
    kind: model.enum(["compare", "dry_run", "send"]),
    status: model.enum(["running", "succeeded", "stopped", "failed"]).default("running"),
    placed_from: model.dateTime(),
    placed_before: model.dateTime(),
    /** The last order that is done. A killed run goes on from here. */
    cursor: model.text().nullable(),
    done: model.number().default(0),
    total: model.number(),
    /** A SendingReport. */
    report: model.json().nullable(),
    /** Why it failed, or is waiting to try again. */
    error: model.text().nullable(),
    finished_at: model.dateTime().nullable(),
  })
  .indexes([{ on: ["kind", "status"] }])
