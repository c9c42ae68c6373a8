import { model } from "@medusajs/framework/utils"
import { SAMPLE_KINDS } from "../types"

/** What the suite itself made. `metadata.sample` cannot serve for that, because anyone can copy it. */
export const SampleRecord = model
  .define("onboarding_sample_record", {
    /** The id of the product, order or other record. */
    id: model.id().primaryKey(),
    kind: model.enum([...SAMPLE_KINDS]),
    /** Which sample of its kind, such as a handle in the catalogue. */
    key: model.text(),
    /** A digest of the record as it was made. Null while it is still being made. */
    fingerprint: model.text().nullable(),
  })
  .indexes([{ on: ["kind", "key"], unique: true }])
