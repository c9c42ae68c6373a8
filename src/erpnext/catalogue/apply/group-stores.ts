import { Modules } from "@medusajs/framework/utils"
import {
  createCollectionsWorkflow,
  createProductCategoriesWorkflow,
  deleteCollectionsWorkflow,
  deleteProductCategoriesWorkflow,
  updateCollectionsWorkflow,
  updateProductCategoriesWorkflow,
} from "@medusajs/medusa/core-flows"
import type { MedusaContainer } from "@medusajs/framework/types"
import type { ItemGroup } from "../read/documents"

export type ShopGroup = { id: string; title: string; handle: string; parent_id: string | null }
type NewGroup = Omit<ShopGroup, "id"> & { source: ItemGroup }

/** Collections and categories behind one face, because an Item Group becomes one of each by the same rules. */
export type GroupStore = {
  list(): Promise<ShopGroup[]>
  create(group: NewGroup): Promise<string>
  update(id: string, group: Omit<NewGroup, "handle">): Promise<unknown>
  removeIfEmpty(id: string): Promise<boolean>
}

export function collectionStore(container: MedusaContainer): GroupStore {
  const products = container.resolve(Modules.PRODUCT)
  const metadataOf = ({ parent_item_group, is_group }: ItemGroup): Record<string, unknown> => ({
    parent_item_group,
    is_group,
  })
  return {
    async list() {
      const collections = await products.listProductCollections({}, { select: ["id", "title", "handle"] })
      return collections.map(({ id, title, handle }) => ({ id, title, handle, parent_id: null }))
    },
    async create({ title, handle, source }) {
      const collections = [{ title, handle, metadata: metadataOf(source) }]
      return (await createCollectionsWorkflow(container).run({ input: { collections } })).result[0].id
    },
    update: (id, { title, source }) =>
      updateCollectionsWorkflow(container).run({
        input: { selector: { id }, update: { title, metadata: metadataOf(source) } },
      }),
    async removeIfEmpty(id) {
      if ((await products.listProducts({ collection_id: id }, { select: ["id"], take: 1 })).length) return false
      await deleteCollectionsWorkflow(container).run({ input: { ids: [id] } })
      return true
    },
  }
}

export function categoryStore(container: MedusaContainer): GroupStore {
  const products = container.resolve(Modules.PRODUCT)
  return {
    async list() {
      const categories = await products.listProductCategories(
        {},
        { select: ["id", "name", "handle", "parent_category_id"] },
      )
      return categories.map(({ id, name, handle, parent_category_id }) => ({
        id,
        title: name,
        handle,
        parent_id: parent_category_id,
      }))
    },
    async create({ title, handle, parent_id }) {
      const product_categories = [{ name: title, handle, parent_category_id: parent_id, is_active: true }]
      return (await createProductCategoriesWorkflow(container).run({ input: { product_categories } })).result[0].id
    },
    update: (id, { title, parent_id }) =>
      updateProductCategoriesWorkflow(container).run({
        input: { selector: { id }, update: { name: title, parent_category_id: parent_id } },
      }),
    async removeIfEmpty(id) {
      const first = { select: ["id"], take: 1 }
      if ((await products.listProducts({ categories: { id } }, first)).length) return false
      if ((await products.listProductCategories({ parent_category_id: id }, first)).length) return false
      await deleteProductCategoriesWorkflow(container).run({ input: [id] })
      return true
    },
  }
}
