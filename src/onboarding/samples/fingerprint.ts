import { createHash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import type { SampleKind } from "../../modules/onboarding/types"
import { list } from "../store/list"

// Any edit to a record's own columns moves its updated_at; the other fields catch edits that live in other tables.
const WATCHED: Record<SampleKind, { entity: string; fields: string[] }> = {
  product: {
    entity: "product",
    fields: [
      "updated_at",
      "images.url",
      "images.rank",
      "tags.id",
      "categories.id",
      "sales_channels.id",
      "shipping_profile.id",
      "options.title",
      "options.values.value",
      "variants.updated_at",
      "variants.prices.amount",
      "variants.prices.currency_code",
      "variants.inventory.location_levels.stocked_quantity",
    ],
  },
  order: {
    entity: "order",
    fields: [
      "status",
      "version",
      "email",
      "customer_id",
      "metadata",
      "shipping_address.updated_at",
      "billing_address.updated_at",
      "fulfillments.id",
      "payment_collections.status",
    ],
  },
  customer: { entity: "customer", fields: ["updated_at", "addresses.id", "groups.id"] },
  collection: { entity: "product_collection", fields: ["title", "handle", "metadata"] },
  category: {
    entity: "product_category",
    fields: [
      "name",
      "handle",
      "description",
      "is_active",
      "is_internal",
      "parent_category_id",
      "metadata",
      "category_children.id",
    ],
  },
}

/** The values at a dotted path, in no particular order. Query adds keys of its own, which must not count. */
function valuesAt(value: unknown, path: string[]): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, path))
  if (value === null || value === undefined) return []
  if (!path.length) return [JSON.stringify(value)]
  return valuesAt((value as Record<string, unknown>)[path[0]], path.slice(1))
}

/** A digest of what a merchant can change about each record. A deleted record has no entry. */
export async function fingerprints(
  container: MedusaContainer,
  kind: SampleKind,
  ids: string[],
): Promise<Map<string, string>> {
  if (!ids.length) return new Map()
  const { entity, fields } = WATCHED[kind]
  const rows = await list<{ id: string }>(container, entity, { fields: ["id", ...fields], filters: { id: ids } })
  return new Map(
    rows.map((row) => {
      const values = fields.map((field) => valuesAt(row, field.split(".")).toSorted())
      return [row.id, createHash("sha256").update(JSON.stringify(values)).digest("hex")]
    }),
  )
}
