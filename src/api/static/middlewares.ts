import { basename } from "node:path"
import {
  authenticate,
  type MedusaNextFunction,
  type MedusaRequest,
  type MedusaResponse,
  type MiddlewareRoute,
} from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import type { SuiteOptions } from "../../modules/merchant-suite/options"

type Folders = NonNullable<SuiteOptions["standalone"]>

const requireAdmin = authenticate("user", ["session", "bearer", "api-key"])

function fileKey(req: MedusaRequest): string {
  return [req.params.key].flat().join("/")
}

/** The local file provider marks exports and other private files by their name. */
function isPrivate(req: MedusaRequest): boolean {
  return basename(fileKey(req)).startsWith("private-")
}

function guardPrivateFile(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): unknown {
  return isPrivate(req) ? requireAdmin(req, res, next) : next()
}

function sendUpload(folders: Folders, req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  const root = isPrivate(req) ? folders.privateUploadDir : folders.uploadDir
  const headers = {
    "Cache-Control": isPrivate(req) ? "private, no-store" : "public, max-age=86400",
    // An uploaded SVG or HTML file shares the admin's origin, and must not run script there.
    "Content-Security-Policy": "sandbox",
  }
  res.sendFile(fileKey(req), { root, headers }, (error) => {
    if (error && !res.headersSent) next(new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such file."))
  })
}

/** Medusa itself serves only a folder inside the build, which is no place for data. */
export function staticMiddlewares(folders: Folders): MiddlewareRoute[] {
  return [
    { matcher: "/static/*key", methods: ["GET"], middlewares: [guardPrivateFile, sendUpload.bind(null, folders)] },
  ]
}
