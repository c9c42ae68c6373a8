import { BARCODE_FIELDS, type Details } from "./item-details"
import type { ProductPlan } from "./product-plan"
import type { Shop, ShopVariant, WantedVariant } from "./types"

const FIELDS = ["weight", "hs_code", ...BARCODE_FIELDS] as const

/** The key in a variant's metadata that names its unit for shoppers. */
export const UNIT_KEY = "sales_unit"

/** Cart and order lines copy the variant's title, so the unit is part of it. */
function unitChanges({ unit_label = "" }: WantedVariant, title: string, found?: ShopVariant): object {
  const before = String(found?.metadata?.[UNIT_KEY] ?? "")
  if (before === unit_label && (!found || title === found.title)) return {}
  const bare = title.split(" / ").filter((part) => part !== before && !/^default( variant)?$/i.test(part))
  // An empty text removes the key.
  return { title: [...bare, unit_label].filter(Boolean).join(" / ") || "Default", metadata: { [UNIT_KEY]: unit_label } }
}

/** Medusa lets only one variant have a barcode. One that the sync gave to another has moved, and is taken from it. */
function claimBarcodes(plan: ProductPlan, { sku, details }: WantedVariant, id: string, shop: Shop): Details {
  const claimed = { ...details }
  const refused = new Map<string, string>()
  for (const field of BARCODE_FIELDS.filter((one) => details[one])) {
    const key = `${field} ${details[field]}`
    const holder = shop.barcodeHolders.get(key)
    if (holder && holder.id !== id && !holder.isSynced) {
      refused.set(details[field]!, holder.name)
      delete claimed[field]
      continue
    }
    if (holder && holder.id !== id) plan.freedBarcodes.push({ id: holder.id, field, code: details[field]! })
    shop.barcodeHolders.set(key, { id, name: sku, isSynced: false })
  }
  for (const [code, name] of refused) plan.refusedBarcodes.push(`${sku} did not get the barcode ${code}, because ${name} has it.`)
  return claimed
}

/** An empty field in ERPNext erases what the sync put there, never what the merchant entered. */
function detailChanges(found: ShopVariant, details: Details, before: Details = {}): object {
  const changes = FIELDS.map((field) => [field, details[field] ?? (found[field] === before[field] ? null : found[field])] as const)
  return Object.fromEntries(changes.filter(([field, value]) => found[field] !== value))
}

/** Adds the variants' units, weights, barcodes and customs numbers to the plan. */
export function addVariantDetails(plan: ProductPlan, shop: Shop, keepsContent: boolean): ProductPlan {
  const { task, match } = plan
  const before = task.applied?.details ?? {}
  const applied: Record<string, Details> = keepsContent ? { ...before } : {}
  const newVariants = new Map((plan.create?.variants ?? plan.newVariants).map((variant) => [variant.sku, variant]))

  for (const variant of task.wanted.variants) {
    const [found, fresh] = [match.variants.get(variant.sku), newVariants.get(variant.sku)]
    const id = (found ?? fresh)!.id
    const follows = !found || !keepsContent
    const details = follows ? claimBarcodes(plan, variant, id, shop) : {}
    if (Object.keys(details).length) applied[id] = details
    if (!found) {
      Object.assign(fresh!, details, unitChanges(variant, fresh!.title))
      continue
    }
    const planned = plan.variantChanges.find((change) => change.id === id)
    const changes = {
      ...(follows && detailChanges(found, details, before[id])),
      ...unitChanges(variant, String(planned?.title ?? found.title), found),
    }
    if (planned) Object.assign(planned, changes)
    else if (Object.keys(changes).length) plan.variantChanges.push({ id, ...changes })
  }

  // A variant could not come back with a barcode that another has been given meanwhile.
  for (const { variant_id: id } of match.dropped) {
    for (const field of BARCODE_FIELDS) {
      const code = id && before[id]?.[field]
      if (code) plan.freedBarcodes.push({ id, field, code })
    }
  }
  if (Object.keys(applied).length) plan.applied.details = applied
  return plan
}
