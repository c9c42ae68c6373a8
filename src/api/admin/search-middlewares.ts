import type { MedusaNextFunction, MedusaRequest, MedusaResponse, MiddlewareRoute } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import { DEFAULT_ADMIN_SEARCH_ENTITY_NAMES } from "@medusajs/medusa/api/admin/search/search-entities"
import { PRODUCT_INDEX, WORD_INDEX } from "../../catalogue/names"

/** As soon as any index exists, Medusa's admin search looks only in indexes. It would no longer find an order. */
async function leaveOutCatalogue(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  const query = req.validatedQuery as { entity?: string[] }
  if (!query.entity?.length) {
    const indexes = (await req.scope.resolve(Modules.SEARCH, { allowUnregistered: true })?.listIndexes()) ?? []
    const others = indexes.map(({ name }) => name).filter((name) => name !== PRODUCT_INDEX && name !== WORD_INDEX)
    query.entity = others.length ? others : DEFAULT_ADMIN_SEARCH_ENTITY_NAMES
  }
  next()
}

export const adminSearchMiddlewares: MiddlewareRoute[] = [
  { methods: ["GET"], matcher: "/admin/search", middlewares: [leaveOutCatalogue] },
]
