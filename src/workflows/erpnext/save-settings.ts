import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { ErpnextSettings } from "../../erpnext/registries/settings"
import { saveSettings } from "../../erpnext/setup/save-settings"
import { repeatable } from "./repeatable"

const saveErpnextSettingsStep = createStep("save-erpnext-settings", repeatable(saveSettings))

export const saveErpnextSettingsWorkflow = createWorkflow(
  "save-erpnext-settings",
  (input: Partial<ErpnextSettings>) => new WorkflowResponse(saveErpnextSettingsStep(input)),
)
