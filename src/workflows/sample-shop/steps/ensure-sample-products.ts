import type { MedusaContainer } from "@medusajs/framework/types"
import { deleteProductsWorkflow } from "@medusajs/medusa/core-flows"
import { ONBOARDING_MODULE } from "../../../modules/onboarding"
import type OnboardingModuleService from "../../../modules/onboarding/service"
import type { SampleProduct } from "../../../onboarding/samples/catalogue"
import { list } from "../../../onboarding/store/list"
import { ensureStep } from "../../store-setup/steps/ensure-step"
import { createSampleProducts } from "./create-sample-products"
import type { SampleGroups } from "./ensure-sample-groups"

type Input = { samples: SampleProduct[]; groups?: SampleGroups }

/** Answers the samples' product ids. A finished sample is left as it is, edits included; an unfinished one is remade. */
async function ensureSampleProducts(container: MedusaContainer, { samples, groups }: Input): Promise<string[]> {
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const filters = { kind: "product" as const, key: samples.map(({ handle }) => handle) }
  const records = await onboarding.listSampleRecords(filters)
  const products = await list<{ id: string }>(container, "product", {
    fields: ["id"],
    filters: { id: records.map(({ id }) => id) },
  })
  const living = records.filter((record) => products.some(({ id }) => id === record.id))

  const unfinished = living.filter((record) => !record.fingerprint).map(({ id }) => id)
  if (unfinished.length) await deleteProductsWorkflow(container).run({ input: { ids: unfinished } })
  const missing = samples.filter(({ handle }) => !living.some((record) => record.key === handle && record.fingerprint))
  if (missing.length) await createSampleProducts(container, missing, groups)
  return (await onboarding.listSampleRecords(filters)).map(({ id }) => id)
}

export const ensureSampleProductsStep = ensureStep("ensure-sample-products", ensureSampleProducts)
