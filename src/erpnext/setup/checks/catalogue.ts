import { z } from "@medusajs/framework/zod"
import { erasedPictures } from "../../catalogue/repairs/erased-pictures"
import type { Filter } from "../../client/client"
import { check, named, text } from "../../client/fields"
import { usesWebsiteItems } from "../../client/webshop"
import type { Entry } from "../../findings/store"
import { readWarehouses, sellingWarehouses } from "../../stock/warehouses"
import { missingDetails, nothingChosen, tickedInVain } from "./items"
import { type Check, counted, type Site } from "./check"

const PUBLISHED: Filter = ["published", "=", 1]

async function websiteContent(site: Site): Promise<Entry[]> {
  if (!(await usesWebsiteItems(site.client, site.settings))) return []
  const rows = (title: string, child: string): Promise<Entry[]> =>
    counted(site, title, [child, "Website Item"], [["parenttype", "=", "Website Item"]])
  const found = await Promise.all([
    site.settings.item_details
      ? []
      : rows("Further item groups, until “Bring item details” is on", "Website Item Group"),
    rows("Tabs", "Website Item Tabbed Section"),
    rows("Offers", "Website Offer"),
    rows("Recommended items", "Recommended Items"),
    counted(site, "Website Content (HTML)", ["Website Item"], [PUBLISHED, ["website_content", "is", "set"]]),
  ])
  return found.flat()
}

/** A variant is sold through its template's Website Item. */
async function orphanedVariants({ client, settings }: Site): Promise<Entry[]> {
  if (!(await usesWebsiteItems(client, settings))) return []
  const row = named.extend({ item_code: z.string(), web_item_name: text, variant_of: z.string() })
  const templates = await client.list("Website Item", z.object({ item_code: z.string() }), {
    filters: [["has_variants", "=", 1]],
  })
  const listed = templates.map(({ item_code }) => item_code)
  const orphans = await client.list("Website Item", row, {
    filters: [PUBLISHED, ["variant_of", "is", "set"], ["variant_of", "not in", listed]],
  })
  return orphans.map(({ name, item_code, web_item_name, variant_of }) => ({
    ...{ title: `${web_item_name} (${item_code})`, doctype: "Website Item", docname: name },
    detail: `Its template ${variant_of} has no Website Item. Publish the template too.`,
  }))
}

async function oddWarehouses(site: Site): Promise<Entry[]> {
  const { client, settings } = site
  const warehousesOf = sellingWarehouses(await readWarehouses(client), settings)
  const about = (name: string, detail: string): Entry => ({ title: name, doctype: "Warehouse", docname: name, detail })
  const special = await client.list("Warehouse", named.extend({ is_rejected_warehouse: check }), {
    or_filters: [
      ["warehouse_type", "=", "Transit"],
      ["is_rejected_warehouse", "=", 1],
    ],
  })
  const producing = await client.list("Bin", z.object({ warehouse: z.string() }), {
    filters: [["warehouse", "in", [...warehousesOf(null)]]],
    or_filters: ["reserved_qty_for_production", "reserved_qty_for_sub_contract"].map((field) => [field, ">", 0]),
  })
  return [
    ...settings.warehouses
      .filter((name) => !warehousesOf(name).size)
      .map((name) =>
        about(
          name,
          "It is chosen, but does not count: it is disabled, empty, another company's or for damaged returns.",
        ),
      ),
    ...special
      .filter(({ name }) => warehousesOf(null).has(name))
      .map(({ name, is_rejected_warehouse: isRejected }) =>
        about(
          name,
          `It holds ${isRejected ? "rejected goods" : "goods in transit"}, which are for sale. Choose other warehouses.`,
        ),
      ),
    ...[...new Set(producing.map((bin) => bin.warehouse))].map((name) =>
      about(name, "Stock that is set aside there for production is still for sale."),
    ),
  ]
}

export const CATALOGUE_CHECKS: Check[] = [
  { kind: "erased_picture", about: "Erased pictures", find: ({ client }) => erasedPictures(client) },
  {
    kind: "off_sale",
    about: "Variants without a template",
    find: async (site) => [...(await orphanedVariants(site)), ...(await tickedInVain(site))],
  },
  { kind: "nothing_chosen", about: "Items for sale", find: nothingChosen, onSave: true },
  { kind: "item_detail", about: "Item details", find: missingDetails, onSave: true },
  { kind: "website_content", about: "Website content", find: websiteContent },
  { kind: "warehouse", about: "Warehouses", find: oddWarehouses },
]
