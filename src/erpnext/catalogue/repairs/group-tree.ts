import type { MedusaContainer } from "@medusajs/framework/types"
import type { ErpnextClient } from "../../client/client"
import { ErpnextError, isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { replaceFindings } from "../../findings/store"
import { clientOf } from "../../resolve"
import { loopedGroups, readGroupTree } from "../read/group-tree"

/** Lists the groups that lie below themselves, and answers with their names. */
export async function noteDamagedTree(
  container: MedusaContainer,
  groups: Parameters<typeof loopedGroups>[0],
): Promise<string[]> {
  const looped = loopedGroups(groups)
  const entries = looped.map((name) => ({ title: name, doctype: "Item Group", docname: name }))
  await replaceFindings(container, "damaged_tree", entries)
  return looped
}

/** Saving an order or a quotation in a damaged tree keeps one of ERPNext's web workers busy for ever. */
export async function requireSoundTree(container: MedusaContainer): Promise<void> {
  const [looped] = await noteDamagedTree(container, await readGroupTree(await clientOf(container)))
  if (!looped) return
  throw new ErpnextError(`The Item Group “${looped}” is its own parent, so ERPNext cannot save any order.`, {
    advice: "Press “Repair the tree” on the ERPNext page. This is then sent by itself.",
    transient: true,
  })
}

/**
 * ERPNext gives a group without a parent the one called "All Item Groups" in the request's language, and then refuses
 * the circle. In a language in which no group has that name, the parent stays empty.
 */
async function clearParent(client: ErpnextClient, name: string): Promise<void> {
  let refusal: unknown
  for (const _lang of ["de", "fr", "en"]) {
    try {
      await client.update("Item Group", name, { parent_item_group: "", medusa_id: null, _lang }, named)
      return
    } catch (error) {
      if (!isErpnextError(error) || error.status !== 417) throw error
      refusal = error
    }
  }
  throw refusal
}

/** Answers with how many groups it repaired. */
export async function repairTree(container: MedusaContainer): Promise<number> {
  const client = await clientOf(container)
  const looped = loopedGroups(await readGroupTree(client))
  for (const name of looped) await clearParent(client, name)
  const [left] = await noteDamagedTree(container, await readGroupTree(client))
  if (!left) return looped.length
  throw new ErpnextError(`ERPNext put “${left}” below itself again.`, {
    advice: "Ask whoever hosts ERPNext to empty that group's parent_item_group in the database.",
  })
}
