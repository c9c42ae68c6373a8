import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { chunks, forKeys } from "../../../helpers/lists"
import { check, named, text } from "../../client/fields"
import { withLock } from "../../locks"
import { clientOf, erpnextOf, linksOf } from "../../resolve"
import type { Hint } from "../../tasks"
import type { Pricing } from "./types"
import { groupIdOf } from "./windows"

/** The key of `Pricing.pricedGroups` as the last finished run had it, and so as the shop's prices are. */
export const PRICED_GROUPS = "priced_groups"

export const readPricedGroups = async (container: MedusaContainer): Promise<Pricing["pricedGroups"]> =>
  (await erpnextOf(container).getValue<Pricing["pricedGroups"]>(PRICED_GROUPS)) ?? []

const customerRow = named.extend({
  creation: z.string(),
  customer_group: text,
  disabled: check,
  default_price_list: text,
})
export type LinkedCustomer = z.output<typeof customerRow>

/**
 * By customer id, the enabled Customer that the merchant linked. A link that an order made does not count, and neither
 * does a guest, whose record anyone gets by typing its email address.
 */
export async function readLinked(container: MedusaContainer, ids?: string[]): Promise<Map<string, LinkedCustomer>> {
  const filters = { doctype: "Customer" as const, chosen: { $ne: null }, ...(ids && { id: ids }) }
  const linked = new Map<string, LinkedCustomer>()
  for (const links of chunks(await linksOf(container).listErpnextPartyLinks(filters), 1000)) {
    const accounts = await container
      .resolve(Modules.CUSTOMER)
      .listCustomers({ id: links.map(({ id }) => id), has_account: true }, { select: ["id"] })
    const isAccount = new Set(accounts.map(({ id }) => id))
    const own = links.filter(({ id }) => isAccount.has(id))
    const rows = await forKeys(own, async () =>
      (await clientOf(container)).list("Customer", customerRow, {
        filters: [["creation", "in", own.map(({ chosen }) => chosen)]],
      }),
    )
    const createdAt = Map.groupBy(rows, (row): string | null => row.creation)
    for (const { id, name, chosen } of own) {
      // A renamed Customer is known by its `creation`.
      const twins = createdAt.get(chosen) ?? []
      const row = twins.length === 1 ? twins[0] : twins.find((twin) => twin.name === name)
      if (row && !row.disabled) linked.set(id, row)
    }
  }
  return linked
}

/** Puts these customers, or all, into the one customer group whose prices are theirs, and takes them out of the others. */
export async function syncMembers(container: MedusaContainer, ids?: string[]): Promise<void> {
  const pricedOf = new Map<string | null, string>(await readPricedGroups(container))
  if (!pricedOf.size || ids?.length === 0) return
  const customers = container.resolve(Modules.CUSTOMER)
  await withLock(container, "price-groups", async () => {
    const wanted = new Map<string, string>()
    for (const [id, { customer_group }] of await readLinked(container, ids)) {
      const priced = pricedOf.get(customer_group)
      if (priced) wanted.set(id, groupIdOf(priced))
    }
    // One that was deleted in the admin is back after the next poll.
    const groups = await customers.listCustomerGroups({ id: [...new Set(pricedOf.values())].map(groupIdOf) })
    const groupIds = groups.map(({ id }) => id)
    const members = await forKeys(groupIds, (customer_group_id) =>
      customers.listCustomerGroupCustomers({ customer_group_id, ...(ids && { customer_id: ids }) }),
    )
    const leaving = members.filter((member) => wanted.get(member.customer_id) !== member.customer_group_id)
    for (const member of members)
      if (wanted.get(member.customer_id) === member.customer_group_id) wanted.delete(member.customer_id)
    const joining = [...wanted]
      .filter(([, group]) => groupIds.includes(group))
      .map(([customer_id, customer_group_id]) => ({ customer_id, customer_group_id }))

    if (leaving.length)
      await customers.removeCustomerFromGroup(
        leaving.map(({ customer_id, customer_group_id }) => ({ customer_id, customer_group_id })),
      )
    if (joining.length) await customers.addCustomerToGroup(joining)
  })
}

/** After these Customers were saved or deleted in ERPNext. */
export async function syncMembersNamed(container: MedusaContainer, hints: Hint[]): Promise<void> {
  const name = hints.map((hint) => hint.name)
  const links = await linksOf(container).listErpnextPartyLinks({ doctype: "Customer", name, chosen: { $ne: null } })
  await syncMembers(
    container,
    links.map(({ id }) => id),
  )
}
