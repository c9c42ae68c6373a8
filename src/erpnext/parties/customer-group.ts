import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import type { Choice } from "../admin-api"
import { ErpnextError, ifDenied } from "../client/error"
import { named, text } from "../client/fields"
import { isVersion16OrLater } from "../client/versions"
import { clientOf, type Sync } from "../resolve"

const SETTINGS = "Selling Settings"

/** Version 16 refuses a group that has groups below it, as the usual default has. So only there is a choice obvious. */
export async function customerGroups(container: MedusaContainer): Promise<Choice[]> {
  const client = await clientOf(container)
  const leaves = await client.list("Customer Group", named, { filters: [["is_group", "=", 0]], order_by: "name asc" })
  const names = leaves.map(({ name }) => name)
  let obvious: string | undefined
  if (await isVersion16OrLater(client)) {
    const settings = await client.get(SETTINGS, SETTINGS, z.object({ customer_group: text })).catch(ifDenied(null))
    obvious =
      names.length === 1
        ? names[0]
        : ([settings?.customer_group, "Individual"].find((one) => names.includes(one ?? "")) ?? undefined)
  }
  return names.map((name) => ({ value: name, label: name, obvious: name === obvious }))
}

/** Undefined leaves it to the site's default. */
export async function customerGroupFor({ container, client, settings }: Sync): Promise<string | undefined> {
  if (settings.customer_group) return settings.customer_group
  if (!(await isVersion16OrLater(client))) return undefined
  const obvious = (await customerGroups(container)).find((choice) => choice.obvious)
  if (obvious) return obvious.value
  throw new ErpnextError("ERPNext needs a Customer Group for each new Customer.", {
    advice: "Choose one under “Customer group” in the ERPNext settings. This is then sent by itself.",
  })
}
