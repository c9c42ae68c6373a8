import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import type { AdminFinding, Connected, SetupReport } from "../admin-api"
import { probeAbilities } from "../catalogue/read/abilities"
import type { ErpnextClient } from "../client/client"
import { withLock } from "../locks"
import { clientOf, erpnextOf } from "../resolve"
import { checkEverything } from "./checks/check-site"
import { fillSettings } from "./fill-settings"
import { installFields, installWebhooks } from "./install"
import { missingPermissions } from "./permissions"

export async function testConnection(client: ErpnextClient): Promise<Connected> {
  const user = await client.read("frappe.auth.get_logged_user", {}, z.string())
  const { timeZone } = await client.clock()
  return { user, time_zone: timeZone }
}

/** Safe to repeat. What ERPNext refuses is reported, and the rest goes on. */
export function setUp(container: MedusaContainer): Promise<SetupReport & { findings: AdminFinding[] }> {
  return withLock(container, "set-up", async () => {
    const erpnext = erpnextOf(container)
    const { webhookOrigin, webhookSecret } = await erpnext.getConnection()
    const client = await clientOf(container)
    const webhook_url = `${webhookOrigin}/hooks/erpnext`
    await testConnection(client)
    const custom_fields = await installFields(client)
    await fillSettings(container)
    await erpnext.setValue("abilities", await probeAbilities(client).catch(() => null))

    const report: SetupReport = {
      ...{ at: new Date().toISOString(), webhook_url, custom_fields },
      webhooks: await installWebhooks(client, webhook_url, webhookSecret),
      missing_permissions: await missingPermissions(client, await erpnext.getSettings()),
    }
    if (!(await erpnext.getConnectedAt())) await erpnext.setValue("connected_at", report.at)
    await erpnext.setValue("setup", report)
    return { ...report, findings: await checkEverything(container) }
  })
}
