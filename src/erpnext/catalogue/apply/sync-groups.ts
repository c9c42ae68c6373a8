import { distinct, indexBy } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import { handlesFor, takeHandle } from "../plan/handles"
import type { GroupIds } from "../plan/types"
import { fieldsOf } from "../read/abilities"
import type { SyncContext } from "../read/context"
import { type ItemGroup, itemGroupRow } from "../read/documents"
import { withoutLoops } from "../read/group-tree"
import { noteDamagedTree } from "../repairs/group-tree"
import { queueWrites } from "../write-back/queue-writes"
import { categoryStore, collectionStore } from "./group-stores"

type IdsOf = (group: string | null) => GroupIds

const STORES = { collection: collectionStore, category: categoryStore }

/** Gives the ids by group name: for the groups in `needed`, and for those that had one before. */
async function syncKind(
  context: SyncContext,
  kind: keyof typeof STORES,
  groups: ItemGroup[],
  needed: string[],
): Promise<Map<string, string>> {
  const { container, dryRun } = context
  const erpnext = erpnextOf(container)
  const store = STORES[kind](container)
  const [references, existing] = await Promise.all([erpnext.listErpnextReferences({ kind }), store.list()])
  const groupOf = indexBy(groups, (group) => group.name)
  const recordOf = indexBy(existing, (record) => record.id)
  const referenceOf = indexBy(references, (reference) => reference.key)
  const orphans = references.filter((reference) => !groupOf.has(reference.key))
  const handles = new Set(existing.map((record) => record.handle))
  const claimed = new Set(references.map((reference) => reference.target))
  const ids = new Map<string, string>()

  async function ensure(source: ItemGroup | undefined, isNeeded: boolean): Promise<string | null> {
    // The tree's root holds everything, so it would say nothing as a category.
    if (!source || (kind === "category" && !source.parent_item_group)) return null
    const { name: title, creation } = source
    if (ids.has(title)) return ids.get(title)!
    const renamed = referenceOf.has(title) ? -1 : orphans.findIndex((orphan) => orphan.source_created === creation)
    const reference = renamed < 0 ? referenceOf.get(title) : orphans.splice(renamed, 1)[0]
    const linked = recordOf.get(reference?.target ?? "")
    if (!linked && !isNeeded) return null

    const parent_id = kind === "category" ? await ensure(groupOf.get(source.parent_item_group ?? ""), true) : null
    const record =
      linked ?? existing.find((one) => !claimed.has(one.id) && one.title.toLowerCase() === title.toLowerCase())
    let id = record?.id ?? `new ${title}`
    if (!dryRun) {
      if (!record) id = await store.create({ title, handle: takeHandle(handlesFor(title), handles), parent_id, source })
      else if (record.title !== title || record.parent_id !== parent_id)
        await store.update(id, { title, parent_id, source })
      const row = {
        kind,
        key: title,
        target: id,
        source_created: creation,
        adopted: linked ? reference!.adopted : Boolean(record),
      }
      if (!reference) await erpnext.createErpnextReferences(row)
      else if (reference.key !== title || reference.target !== id)
        await erpnext.updateErpnextReferences({ ...row, id: reference.id })
    }
    claimed.add(id)
    ids.set(title, id)
    return id
  }

  for (const name of needed) await ensure(groupOf.get(name), true)
  for (const group of groups) await ensure(group, false)
  for (const { id, target, adopted } of dryRun ? [] : orphans.reverse()) {
    if (adopted || !recordOf.has(target) || (await store.removeIfEmpty(target)))
      await erpnext.deleteErpnextReferences(id)
  }
  return ids
}

function readGroups({ client, abilities }: SyncContext): Promise<ItemGroup[]> {
  const fields = fieldsOf(abilities, "Item Group", itemGroupRow)
  return client.list("Item Group", itemGroupRow, { fields, order_by: "name asc" })
}

/** Makes a collection and a category for each needed Item Group, and follows renames, moves and deletions of all. */
export async function syncGroups(context: SyncContext, needed: (string | null)[]): Promise<IdsOf> {
  const stored = await readGroups(context)
  await noteDamagedTree(context.container, stored)
  const groups = withoutLoops(stored)
  const collections = await syncKind(context, "collection", groups, distinct(needed))
  const categories = await syncKind(context, "category", groups, distinct(needed))
  const unwritten = groups.filter(
    ({ name, parent_item_group, medusa_id }) =>
      parent_item_group && collections.has(name) && collections.get(name) !== medusa_id,
  )
  await queueWrites(
    context,
    unwritten.map(({ name }) => ({
      doctype: "Item Group",
      docname: name,
      values: { medusa_id: collections.get(name)! },
    })),
  )
  return (group) => ({
    collection_id: collections.get(group ?? "") ?? null,
    category_id: categories.get(group ?? "") ?? null,
  })
}
