import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { syncProduct } from "../../erpnext/catalogue/sync-named"
import { repeatable } from "./repeatable"

const syncErpnextProductStep = createStep("sync-erpnext-product", repeatable(syncProduct))

export const syncErpnextProductWorkflow = createWorkflow(
  "sync-erpnext-product",
  (input: { product_id: string }) => new WorkflowResponse(syncErpnextProductStep(input)),
)
