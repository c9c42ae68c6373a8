import type { MedusaContainer } from "@medusajs/framework/types"
import { generateEntityId } from "@medusajs/framework/utils"
import { createCollectionsWorkflow, createProductCategoriesWorkflow } from "@medusajs/medusa/core-flows"
import { ONBOARDING_MODULE } from "../../../modules/onboarding"
import type OnboardingModuleService from "../../../modules/onboarding/service"
import { CATEGORIES, COLLECTIONS } from "../../../onboarding/sample-shop/catalogue"
import { SAMPLE_METADATA } from "../../../onboarding/samples/to-product-input"
import { list } from "../../../onboarding/store/list"
import { ensureStep } from "../../store-setup/steps/ensure-step"
import { openRecords, sealRecords } from "./sample-records"

/** Ids by handle. */
export type SampleGroups = { categories: Record<string, string>; collections: Record<string, string> }

type Group = { id: string; handle: string; metadata: typeof SAMPLE_METADATA }

async function ensureGroup(
  container: MedusaContainer,
  kind: "category" | "collection",
  handle: string,
  create: (group: Group) => Promise<unknown>,
): Promise<string> {
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const record = (await onboarding.listSampleRecords({ kind, key: handle })).at(0)
  const [existing] = await list<{ id: string }>(container, `product_${kind}`, {
    fields: ["id"],
    filters: { $or: [{ handle }, ...(record ? [{ id: record.id }] : [])] },
  })
  const id = existing?.id ?? generateEntityId(undefined, kind === "category" ? "pcat" : "pcol")
  if (!existing) {
    await openRecords(container, kind, [{ id, key: handle }])
    await create({ id, handle, metadata: SAMPLE_METADATA })
  }
  if (!existing || (record?.id === id && !record.fingerprint)) await sealRecords(container, kind, [id])
  return id
}

async function ensureSampleGroups(container: MedusaContainer): Promise<SampleGroups> {
  const groups: SampleGroups = { categories: {}, collections: {} }
  for (const [handle, category] of Object.entries(CATEGORIES)) {
    groups.categories[handle] = await ensureGroup(container, "category", handle, (group) =>
      createProductCategoriesWorkflow(container).run({
        input: { product_categories: [{ ...group, ...category, is_active: true }] },
      }),
    )
  }
  for (const [handle, title] of Object.entries(COLLECTIONS)) {
    groups.collections[handle] = await ensureGroup(container, "collection", handle, (group) =>
      createCollectionsWorkflow(container).run({ input: { collections: [{ ...group, title }] } }),
    )
  }
  return groups
}

export const ensureSampleGroupsStep = ensureStep<undefined, SampleGroups>("ensure-sample-groups", ensureSampleGroups)
