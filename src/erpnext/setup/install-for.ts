import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { ErpnextSettings, Installed, SetupReport } from "../admin-api"
import { isErpnextError } from "../client/error"
import { withLock } from "../locks"
import { clientOf, erpnextOf } from "../resolve"
import { CUSTOM_FIELDS, type CustomField } from "./custom-fields"
import { installFields, installWebhooks } from "./install"
import { missingPermissions, PERMISSIONS } from "./permissions"

type Needed = Pick<CustomField, "neededIf">

const merged = (earlier: Installed[], fresh: Installed[]): Installed[] => [
  ...earlier.filter(({ name }) => !fresh.some((one) => one.name === name)),
  ...fresh,
]

function refuse({ name, message }: Installed): never {
  throw new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    `Nothing was saved, because the field “${name}” could not be added to ERPNext. ${message} Then save again.`,
  )
}

/**
 * Does the part of set-up that a change of settings calls for, on a site that was set up before it had them. A field
 * that cannot be added stops the change. Webhooks and permissions that are missing go into set-up's report.
 */
export function installFor(
  container: MedusaContainer,
  before: ErpnextSettings,
  settings: ErpnextSettings,
): Promise<void> {
  const isNew = ({ neededIf }: Needed): boolean => Boolean(neededIf?.(settings) && !neededIf(before))
  const isMoved = ({ neededIf }: Needed): boolean => neededIf?.(settings) !== neededIf?.(before)

  return withLock(container, "set-up", async () => {
    const erpnext = erpnextOf(container)
    const report = await erpnext.getValue<SetupReport>("setup")
    if (!report) return
    const client = await clientOf(container)
    const fields = CUSTOM_FIELDS.some(isNew) ? await installFields(client, isNew) : []
    const failed = fields.find(({ status }) => status === "failed")
    if (failed) refuse(failed)
    report.custom_fields = merged(report.custom_fields, fields)
    try {
      const { webhookSecret } = await erpnext.getConnection()
      const isUnknown = (name: string): boolean => !report.webhooks.some((one) => one.name === name)
      const webhooks = await installWebhooks(client, report.webhook_url, webhookSecret, isUnknown)
      report.webhooks = merged(report.webhooks, webhooks)
      if (webhooks.length || fields.length || PERMISSIONS.some(isMoved))
        report.missing_permissions = await missingPermissions(client, settings)
    } catch (error) {
      // The poll stands in for a webhook, and a refused write names the permission that it lacks.
      if (!isErpnextError(error)) throw error
    }
    await erpnext.setValue("setup", report)
  })
}
