import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminProductSource } from "../../../../../erpnext/admin-api"
import { documentOf } from "../../../../../erpnext/catalogue/source/names"
import { deskUrl } from "../../../../../erpnext/client/client"
import { PICTURES } from "../../../../../erpnext/failures"
import { erpnextOf } from "../../../../../erpnext/resolve"
import { TASKS } from "../../../../../erpnext/tasks"
import { queueOf } from "../../../../../queue/queue"
import { presentFailure, siteUrlOf } from "../../present"

/** The listings behind a product: none, one, or one for each adopted variant. */
export async function GET(req: MedusaRequest, res: MedusaResponse<{ sources: AdminProductSource[] }>): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  const siteUrl = await siteUrlOf(req.scope)
  if (!siteUrl) return void res.json({ sources: [] })
  const links = await erpnext.listErpnextItemLinks(
    { product_id: req.params.id, is_main: true },
    { order: { item_code: "ASC" } },
  )
  const keys = links.map((link) => link.listing)
  const failures = await erpnext.listErpnextFailures(
    { kind: ["item", PICTURES], key: keys },
    { order: { kind: "ASC" } },
  )
  const waiting = await queueOf(req.scope).store.list(TASKS.PICTURES, { keys, hasData: true })
  res.json({
    sources: links.map(({ listing, item_code, synced_at }) => {
      const failure = failures.find(({ key }) => key === listing)
      const { doctype, docname } = documentOf(listing)
      return {
        ...{ listing, item_code, synced_at: synced_at.toISOString() },
        erpnext_url: deskUrl(siteUrl, doctype, docname),
        pictures_pending: waiting.some(({ key }) => key === listing),
        failure: failure ? presentFailure(failure, siteUrl) : null,
      }
    }),
  })
}
