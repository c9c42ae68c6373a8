import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, indexBy } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import { restoreGroupLists } from "../apply/price-lists"
import type { SyncContext } from "../read/context"
import { PRICED_GROUPS, readPricedGroups, syncMembers } from "./members"
import type { Pricing } from "./types"
import { groupIdOf } from "./windows"

const groupsIn = (pricedGroups: Pricing["pricedGroups"]): string[] => distinct(pricedGroups.map(([, priced]) => priced))

/** A group that comes back has its old id, so the merchant's own promotions and price lists find it again. */
async function ensureGroups(container: MedusaContainer, wanted: string[], former: string[]): Promise<void> {
  const customers = container.resolve(Modules.CUSTOMER)
  const id = distinct([...wanted, ...former]).map(groupIdOf)
  const stored = indexBy(await customers.listCustomerGroups({ id }, { withDeleted: true }), (group) => group.id)

  for (const name of wanted) {
    const group = stored.get(groupIdOf(name))
    if (group && !group.deleted_at) continue
    // Names are unique, and the merchant may have taken this one.
    const isTaken = (await customers.listCustomerGroups({ name: `ERPNext: ${name}` }, { take: 1 })).length > 0
    const fields = { id: groupIdOf(name), name: `ERPNext${isTaken ? " prices" : ""}: ${name}` }
    if (group) await customers.deleteCustomerGroups(group.id)
    await customers.createCustomerGroups(fields)
  }
  const gone = former.filter((name) => !wanted.includes(name)).map(groupIdOf)
  if (gone.length) await customers.deleteCustomerGroups(gone)
}

/** After a run has applied the prices: a customer group for each Customer Group that has its own, and who is in it. */
export async function syncPriceGroups(context: SyncContext): Promise<void> {
  const { container } = context
  const { pricedGroups } = context.rules.pricing
  const former = groupsIn(await readPricedGroups(container))
  if (!pricedGroups.length && !former.length) return
  await ensureGroups(container, groupsIn(pricedGroups), former)
  await erpnextOf(container).setValue(PRICED_GROUPS, pricedGroups)
  await restoreGroupLists(context)
  await syncMembers(container)
}

/** The Customer Group whose prices the customer gets. Null while no group has prices of its own. */
export async function priceGroupOf(
  container: MedusaContainer,
  customerId: string,
): Promise<{ group: string | null } | null> {
  const names = groupsIn(await readPricedGroups(container))
  if (!names.length) return null
  const own = await container.resolve(Modules.CUSTOMER).listCustomerGroups({ customers: customerId })
  return { group: names.find((name) => own.some(({ id }) => id === groupIdOf(name))) ?? null }
}
