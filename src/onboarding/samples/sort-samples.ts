import type { MedusaContainer } from "@medusajs/framework/types"
import { ONBOARDING_MODULE } from "../../modules/onboarding"
import type OnboardingModuleService from "../../modules/onboarding/service"
import { SAMPLE_KINDS, type SampleKind } from "../../modules/onboarding/types"
import type { SampleData } from "../api-types"
import { select } from "../../database/select"
import { fingerprints } from "./fingerprint"

// `used` is true when something that stays, which is anything not in :going, depends on the sample `s`.
const KINDS: Record<SampleKind, { table: string; title: string; used: string }> = {
  order: { table: "order", title: "'#' || s.display_id", used: "false" },
  customer: {
    table: "customer",
    title: "s.email",
    used: `exists (select from "order" o where o.customer_id = s.id and o.deleted_at is null and o.id <> all(:going))`,
  },
  product: {
    table: "product",
    title: "s.title",
    used: `exists (select from order_line_item l join order_item i on i.item_id = l.id join "order" o on o.id = i.order_id
        where l.product_id = s.id and o.deleted_at is null and o.id <> all(:going))
      or exists (select from product_variant v join product_variant_inventory_item i on i.variant_id = v.id
        join reservation_item r on r.inventory_item_id = i.inventory_item_id
        where v.product_id = s.id and r.deleted_at is null and r.line_item_id is null)`,
  },
  collection: {
    table: "product_collection",
    title: "s.title",
    used: "exists (select from product p where p.collection_id = s.id and p.deleted_at is null and p.id <> all(:going))",
  },
  category: {
    table: "product_category",
    title: "s.name",
    used: `exists (select from product_category_product c join product p on p.id = c.product_id
      where c.product_category_id = s.id and p.deleted_at is null and p.id <> all(:going))`,
  },
}

/** Sorts the samples into those that are untouched and those that the merchant has made their own. */
export async function sortSamples(container: MedusaContainer): Promise<SampleData> {
  const records = await container.resolve<OnboardingModuleService>(ONBOARDING_MODULE).listSampleRecords()
  const data: SampleData = { removable: [], kept: [] }
  // SAMPLE_KINDS lists each kind before the kinds that it depends on.
  for (const kind of SAMPLE_KINDS) {
    const sealed = new Map(records.filter((it) => it.kind === kind).map((it) => [it.id, it.fingerprint]))
    const ids = [...sealed.keys()]
    const { table, title, used } = KINDS[kind]
    const sql = `select s.id, ${title} as title, ${used} as used from "${table}" s
      where s.id = any(:ids) and s.deleted_at is null order by title`
    const [rows, current] = await Promise.all([
      select<{ id: string; title: string; used: boolean }>(container, sql, {
        ids,
        going: data.removable.map(({ id }) => id),
      }),
      fingerprints(container, kind, ids),
    ])
    for (const { id, title, used } of rows) {
      const isEdited = sealed.get(id) !== null && sealed.get(id) !== current.get(id)
      if (isEdited || used) data.kept.push({ id, kind, title, reason: isEdited ? "edited" : "in_use" })
      else data.removable.push({ id, kind, title })
    }
  }
  return data
}
