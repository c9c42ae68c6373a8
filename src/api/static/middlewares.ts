import { basename } from "node:path"
import {
  authenticate,
  type MedusaNextFunction,
  type MedusaRequest,
  type MedusaResponse,
  type MiddlewareRoute,
} from "@medusajs/framework/http"
import { ContainerRegistrationKeys, MedusaError, Modules } from "@medusajs/framework/utils"

type Folders = { upload_dir?: string; private_upload_dir?: string }
type FileModule = { options?: { providers?: { id: string; options?: Folders }[] } }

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

function sendUpload(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  const files = req.scope.resolve(ContainerRegistrationKeys.CONFIG_MODULE).modules?.[Modules.FILE] as FileModule
  const folders = files.options?.providers?.find(({ id }) => id === "local")?.options
  const root = isPrivate(req) ? folders?.private_upload_dir : folders?.upload_dir
  if (!root) return next()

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
export const staticMiddlewares: MiddlewareRoute[] = [
  { matcher: "/static/*key", methods: ["GET"], middlewares: [guardPrivateFile, sendUpload] },
]
