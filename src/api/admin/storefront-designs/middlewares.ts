import { type MiddlewareRoute, validateAndTransformBody, validateAndTransformQuery } from "@medusajs/framework/http"
import { refuseDeepBody, shallowBodies } from "../../shallow-bodies"
import { type Middleware, readFileBody, readJsonBody } from "./read-body"
import {
  CreateDesignBody,
  ImportDesignParams,
  ListDesignsParams,
  PageParams,
  PreviewDesignBody,
  RevisionBody,
  SaveDesignBody,
  ScheduleDesignBody,
} from "./validators"

const BASE = "/admin/storefront-designs"

// "/:id" also matches "/import", whose body is a file.
function exceptImport(middleware: Middleware): Middleware {
  return (req, res, next) => (req.params.id === "import" ? next() : middleware(req, res, next))
}

export const adminStorefrontDesignMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies(BASE),
  { methods: ["GET"], matcher: BASE, middlewares: [validateAndTransformQuery(ListDesignsParams, {})] },
  {
    methods: ["POST"],
    matcher: BASE,
    bodyParser: false,
    middlewares: [readJsonBody, refuseDeepBody, validateAndTransformBody(CreateDesignBody)],
  },
  {
    methods: ["POST"],
    matcher: `${BASE}/import`,
    bodyParser: false,
    middlewares: [readFileBody, validateAndTransformQuery(ImportDesignParams, {})],
  },
  {
    methods: ["POST"],
    matcher: `${BASE}/:id`,
    bodyParser: false,
    middlewares: [readJsonBody, refuseDeepBody, validateAndTransformBody(SaveDesignBody)].map(exceptImport),
  },
  { methods: ["POST"], matcher: `${BASE}/:id/publish`, middlewares: [validateAndTransformBody(RevisionBody)] },
  { methods: ["POST"], matcher: `${BASE}/:id/schedule`, middlewares: [validateAndTransformBody(ScheduleDesignBody)] },
  { methods: ["POST"], matcher: `${BASE}/:id/preview`, middlewares: [validateAndTransformBody(PreviewDesignBody)] },
  { methods: ["GET"], matcher: `${BASE}/:id/versions`, middlewares: [validateAndTransformQuery(PageParams, {})] },
  {
    methods: ["POST"],
    matcher: `${BASE}/:id/versions/:version_id/restore`,
    middlewares: [validateAndTransformBody(RevisionBody)],
  },
]
