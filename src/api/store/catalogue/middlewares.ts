import { type MiddlewareRoute, validateAndTransformQuery } from "@medusajs/framework/http"
import { ChangesQuery, ListingQuery, MovedQuery, SitemapQuery } from "./validators"

const QUERIES = { products: ListingQuery, changes: ChangesQuery, moved: MovedQuery, sitemap: SitemapQuery }

export const catalogueMiddlewares: MiddlewareRoute[] = Object.entries(QUERIES).map(([name, schema]) => ({
  methods: ["GET"],
  matcher: `/store/catalogue/${name}`,
  middlewares: [validateAndTransformQuery(schema, {})],
}))
