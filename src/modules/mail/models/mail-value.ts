import { model } from "@medusajs/framework/utils"

/** A setting, a cursor or a choice, as JSON text. */
export const MailValue = model.define("merchant_suite_mail_value", { id: model.id().primaryKey(), json: model.text() })
