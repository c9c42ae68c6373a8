import { listItem, listTemplate } from "../../../simulators/erpnext/listing"
import { syncCatalogue } from "../../../support/clients"
import type { Maker } from "./actions"

async function design({ admin, ids }: Maker) {
  const call = async (path: string, body: object) => (await admin(`/storefront-designs${path}`, body)).storefront_design
  const { id, ...created } = await call("", {
    name: "The shop",
    preset: (await admin("/storefront-designs/presets")).presets[0].id,
  })
  let { revision } = created
  const save = async (title: string) => {
    const Home = [{ Hero: { config: { title, className: "bg-[#fdf6ec]" } } }, ...created.document.pages.Home]
    const document = { ...created.document, pages: { ...created.document.pages, Home } }
    revision = (await call(`/${id}`, { revision, document })).revision
  }
  for (const title of ["First version", "Second version"]) {
    await save(title)
    await call(`/${id}/publish`, { revision })
  }
  await save("Scheduled version")
  await call(`/${id}/schedule`, { revision, publish_at: "2100-01-01T00:00:00Z" })
  await save("Unpublished draft")
  ids.designs.live = id
}

async function catalogue({ site, admin }: Maker) {
  const website = {
    ...{ web_item_name: "Café mug", short_description: "Holds 300 ml", ranking: 5 },
    ...{ web_long_description: "<p>Glazed stoneware.</p>", website_warehouse: "Stores - ET" },
    website_specifications: [{ label: "Material", description: "Stoneware" }],
  }
  listItem(site, "MUG", { price: 19.99, stock: 500, website })
  for (const code of ["TEA", "BOWL", "VASE", "PLATE", "TRAY", "JAR", "LAMP"])
    listItem(site, code, { price: 10, stock: 5 })
  const sale = { price_list_rate: 8, valid_from: site.today(-1), valid_upto: "2099-12-31" }
  site.insert("Item Price", { item_code: "LAMP", price_list: "Standard Selling", ...sale })
  listTemplate(site, "CUP", {
    "CUP-S": { values: { Size: "Small" }, price: 5, stock: 3 },
    "CUP-L": { values: { Size: "Large" }, price: 7, stock: 4 },
  })
  await admin("/erpnext/setup", {})
  await admin("/erpnext/settings", { discountable: true })
  await syncCatalogue(admin)
}

/** A shop at rest: everything here has reached ERPNext and come back. */
export async function trade(shop: Maker) {
  await design(shop)
  await catalogue(shop)
  await shop.rest()

  await shop.order("finished", shop.customer, "buyer@example.com")
  for (const part of ["delivered", "invoiced", "paid", "held", "unread", "captured", "cancelled"])
    await shop.order(part)
  for (const part of ["ready", "priced", "unmailed"]) await shop.requestQuote(part)
  await shop.rest()

  const { name } = shop.salesOrder("finished")
  await shop.desk.deliver(name, undefined, { lr_no: "TRACK-1" })
  await shop.desk.pay(await shop.desk.invoice(name))
  await shop.priceQuote("ready")
  await shop.rest()
  await shop.sweepSales()
  await shop.rest()
}
