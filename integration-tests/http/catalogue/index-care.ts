import { Modules } from "@medusajs/framework/utils"
import { noteChange } from "../../../src/catalogue/changes/follow-changes"
import { PRODUCT_INDEX } from "../../../src/catalogue/names"
import { allTasks } from "../../support/tasks"
import type { CatalogueShop } from "./shop"

export function indexSuite(shop: CatalogueShop) {
  const search = () => shop.getContainer().resolve(Modules.SEARCH)
  const repair = () => shop.getContainer().resolve("workflows").run("job-catalogue-repair")

  it("is repaired at night after changes that no event told of, and left alone otherwise", async () => {
    expect(await shop.tagsOf(repair)).toEqual([])
    await shop.sql("update product set title = 'Samovar' where title = 'Teapot'")
    await shop.sql("update product set status = 'draft' where title = 'Travel Mug'")
    expect(await shop.titles({ q: "samovar" })).toEqual([])

    expect(await shop.tagsOf(repair)).toEqual(["listings"])
    expect(await shop.titles({ q: "samovr" })).toEqual(["Teapot"])
    expect(await shop.titles({ q: "mug" })).toEqual(["Stoneware Mug"])
  })

  it("keeps answering without an index, and builds one that a failure left unbuilt", async () => {
    const queries = [{}, { q: "MUG" }, { category_id: shop.ids.Tableware, sort: "price_desc", offset: 1, limit: 2 }]
    const answers = () => Promise.all(queries.map((query) => shop.list({ sort: "featured", ...query })))
    const before = await answers()
    await search().deleteIndex(PRODUCT_INDEX)
    await search().executeIndexMigrationPlan(await search().createIndexMigrationPlan())
    expect(await answers()).toEqual(before.map((answer) => ({ ...answer, index: "building" })))

    await repair()
    await shop.settle()
    expect(await answers()).toEqual(before)
  })

  it("holds back the listings' tag during an import, until a task sends it", async () => {
    const { id } = shop.products["Teapot"]
    const copies = (table, where, own) =>
      shop.sql(
        `insert into ${table} select copy.* from ${table} source, generate_series(1, 2000) n,
          jsonb_populate_record(source, jsonb_build_object(${own.map((name) => `'${name}', source.${name} || n`)})) copy
          where source.${where} = ?`,
        [id],
      )
    await copies("product", "id", ["id", "handle"])
    await copies("product_sales_channel", "product_id", ["id", "product_id"])
    const added = Array.from({ length: 2000 }, (_, n) => `${id}${n + 1}`)
    const { cursor } = await shop.store("/catalogue/changes")
    await noteChange(shop.getContainer(), "product", added)
    await shop.settle()

    expect((await shop.list({ q: "teapot" })).count).toBe(2001)
    const told = await shop.sql("select from merchant_suite_catalogue_change where id > ? and 'listings' = any(tags)", [
      cursor,
    ])
    // Eight batches. Two go out at once, and two more if a window of 30 s ends among them.
    expect(told.rowCount).toBeLessThanOrEqual(4)
    expect((await allTasks(shop.getContainer())).map(({ kind }) => kind)).toContain("catalogue.refresh.queued")
  })
}
