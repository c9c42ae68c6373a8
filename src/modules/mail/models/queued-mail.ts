import { model } from "@medusajs/framework/utils"

/** A mail that is sent once. Its row stays after that, or after it was left out, so that nothing asks for it again. */
export const QueuedMail = model
  .define("merchant_suite_queued_mail", {
    /** Says what it is about, such as `order-shipped:ful_1`. */
    id: model.id().primaryKey(),
    status: model.enum(["waiting", "refused", "sent", "skipped"]),
    to: model.text(),
    template: model.text(),
    /** Kept only while it may still be sent. */
    letter: model.json().nullable(),
    /** Why the last try failed. */
    error: model.text().nullable(),
  })
  .indexes([{ on: ["status", "to"], where: "status in ('waiting', 'refused')" }])
