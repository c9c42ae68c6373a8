import { model } from "@medusajs/framework/utils"

export const ErpnextRun = model
  .define("erpnext_run", {
    id: model.id({ prefix: "erprun" }).primaryKey(),
    kind: model.enum(["full", "changes"]),
    trigger: model.enum(["manual", "nightly", "poll"]),
    dry_run: model.boolean().default(false),
    status: model.enum(["queued", "running", "succeeded", "failed"]).default("queued"),
    counts: model.json(),
    /** Website Items done and to do, for the progress bar. */
    done: model.number().default(0),
    total: model.number().nullable(),
    /** The last Website Item that is done. A killed run goes on from here. */
    cursor: model.text().nullable(),
    /** How often it has been started since it last finished a page. */
    attempts: model.number().default(0),
    /** Products that it would have removed, had they been fewer. */
    held_removals: model.number().default(0),
    /** How many removals the merchant has agreed to. */
    confirmed_removals: model.number().default(0),
    /** The first changes, by name. */
    samples: model.json().nullable(),
    error: model.text().nullable(),
    started_at: model.dateTime().nullable(),
    finished_at: model.dateTime().nullable(),
  })
  .indexes([{ on: ["status"] }])
