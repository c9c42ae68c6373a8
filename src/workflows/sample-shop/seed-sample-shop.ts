import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { SHOP_PRODUCTS } from "../../onboarding/sample-shop/catalogue"
import { SETUP_LOCK } from "../store-setup/lock"
import { type SetUpStoreInput, setUpStoreWorkflow } from "../store-setup/set-up-store"
import { ensureSampleGroupsStep } from "./steps/ensure-sample-groups"
import { ensureSampleProductsStep } from "./steps/ensure-sample-products"

const SAMPLE_STORE: SetUpStoreInput = {
  markets: [
    { name: "United States", currency_code: "usd", country_codes: ["us"] },
    { name: "Europe", currency_code: "eur", country_codes: ["de", "es", "fr", "it", "nl"] },
  ],
  rates: ["standard", "express"],
}

/** A shop that can take an order. Safe to run again, also after a run that was killed halfway. */
export const seedSampleShopWorkflow = createWorkflow("seed-sample-shop", () => {
  acquireLockStep(SETUP_LOCK)
  setUpStoreWorkflow.runAsStep({ input: SAMPLE_STORE })
  const groups = ensureSampleGroupsStep()
  const product_ids = ensureSampleProductsStep({ samples: SHOP_PRODUCTS, groups })
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse({ product_ids })
})
