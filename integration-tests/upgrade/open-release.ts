import { readFileSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { startThrowawayPostgres } from "../../scripts/postgres/embedded"
import { query } from "../../scripts/postgres/query"
import type { Site } from "../simulators/erpnext/core/site"
import { restoreSite } from "../simulators/erpnext/keep-site"
import { prepareShop, serveShop } from "./backend"

export type Upgraded = Awaited<ReturnType<typeof openRelease>>

/** Fills in what the simulator has since learnt to work out on a save, such as a route. A real site always had it. */
function fillDerivedFields(site: Site) {
  for (const doctype of ["Item Group", "Item Price", "Website Item"]) {
    // A save would make the root group its own parent.
    for (const saved of site.find(doctype).filter(({ name }) => name !== "All Item Groups")) {
      const doc = structuredClone(saved)
      site.meta(doctype).validate?.(doc, site, saved)
      site.put(doctype, doc.name, doc)
      site.meta(doctype).afterSave?.(doc, site, saved)
    }
  }
}

/** Upgrades the shop that a release's folder holds. ERPNext keeps every request waiting until `letErpnextAnswer`. */
export async function openRelease(folder: string) {
  const read = (file: string) => gunzipSync(readFileSync(join(folder, file))).toString()
  const postgres = await startThrowawayPostgres()
  const DATABASE_URL = postgres.url("postgres")
  await query(DATABASE_URL, read("database.sql.gz"))
  const prepared = await prepareShop({ DATABASE_URL, DATA_DIR: process.env.DATA_DIR })

  const { site, faults } = prepared.erpnext
  // A new webhook could do the work of a stored one that the upgrade has lost.
  site.webhooks.lost = true
  restoreSite(site, JSON.parse(read("erpnext.json.gz")))
  fillDerivedFields(site)
  const answering = Promise.withResolvers<void>()
  faults.push({ times: Infinity, before: () => answering.promise })

  const shop = await serveShop(prepared)
  for (const { name } of site.find("Webhook")) site.set("Webhook", name, { request_url: `${shop.url}/hooks/erpnext` })
  return {
    ...shop,
    letErpnextAnswer: answering.resolve,
    async close() {
      await shop.shutdown()
      await Promise.all([prepared.erpnext.close(), prepared.facebook.close(), postgres.stop()])
    },
  }
}
