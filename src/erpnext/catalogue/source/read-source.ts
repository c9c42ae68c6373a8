import { z } from "@medusajs/framework/zod"
import { ErpnextError, isErpnextError } from "../../client/error"
import { named, text } from "../../client/fields"
import { usesWebsiteItems } from "../../client/webshop"
import { type Connector, erpnextOf } from "../../resolve"
import { plainItems, SELL_ONLINE } from "./plain-items"
import type { Source } from "./types"
import { websiteItems } from "./website-items"

const groupRow = named.extend({ creation: z.string(), parent_item_group: text })
type Group = z.output<typeof groupRow>

/** A renamed group is known by the `creation` that was noted with its category. */
async function followRenames({ container, settings }: Connector, all: Group[]): Promise<string[]> {
  const erpnext = erpnextOf(container)
  const lost = settings.item_groups.filter((chosen) => !all.some(({ name }) => name === chosen))
  if (!lost.length) return settings.item_groups
  const references = await erpnext.listErpnextReferences({ kind: "category", key: lost })
  const item_groups = settings.item_groups.map((chosen) => {
    const created = references.find(({ key }) => key === chosen)?.source_created
    const same = all.filter(({ name, creation }) => (created ? creation === created : name === chosen))
    if (same.length === 1) return same[0].name
    throw new ErpnextError(`The item group "${chosen}" does not exist in ERPNext.`, {
      advice: "Choose the item groups again in the ERPNext settings.",
    })
  })
  await erpnext.saveSettings({ item_groups })
  return item_groups
}

/** The chosen groups and all below them. */
async function readGroups(connector: Connector): Promise<string[]> {
  if (!connector.settings.item_groups.length) return []
  const all = await connector.client.list("Item Group", groupRow)
  const childrenOf = Map.groupBy(all, (group) => group.parent_item_group)
  const within = new Set(await followRenames(connector, all))
  for (const name of within) for (const child of childrenOf.get(name) ?? []) within.add(child.name)
  return [...within].sort()
}

async function hasSellOnline({ client }: Connector): Promise<boolean> {
  try {
    return Boolean(await client.list("Item", named, { fields: ["name", SELL_ONLINE], order_by: "name asc", limit: 1 }))
  } catch (error) {
    if (isErpnextError(error, "DataError")) return false
    throw error
  }
}

export async function readSource(connector: Connector): Promise<Source> {
  const { client, settings } = connector
  if (await usesWebsiteItems(client, settings)) return websiteItems(client)
  const [groups, hasBox] = await Promise.all([readGroups(connector), hasSellOnline(connector)])
  return plainItems(client, { groups, hasBox })
}
