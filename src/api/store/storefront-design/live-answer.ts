import { createHash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { starterDesign } from "../../../design/presets/starter"
import type { LiveDesignResponse } from "../../../design/store-api"
import type { Design } from "../../../design/types"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { LIVE_STAMP_KEY } from "../../../modules/storefront-design/constants"
import type StorefrontDesignModuleService from "../../../modules/storefront-design/service"

type LiveAnswer = { body: Buffer; etag: string }
type Kept = { stamp: string | null; until: number; answer: Promise<LiveAnswer> }

/** Bounds the wait when a process dies between a publish and its stamp. */
const KEEP_MS = 60_000
const kept = new WeakMap<StorefrontDesignModuleService, Kept>()

async function readLiveAnswer(designs: StorefrontDesignModuleService): Promise<LiveAnswer> {
  const version = await designs.findLiveVersion()
  const design: Design = version ? JSON.parse(version.document) : starterDesign
  const response: LiveDesignResponse = {
    design: { ...design, theme: design.theme ?? {} },
    version: version?.id ?? null,
    css: version?.css ?? "",
  }
  const body = Buffer.from(JSON.stringify(response))
  return { body, etag: `"${createHash("sha256").update(body).digest("base64url")}"` }
}

/** Served from memory until the stamp changes. The stamp is read first, so a publish during the query is not missed. */
export async function liveAnswer(scope: MedusaContainer): Promise<LiveAnswer> {
  const designs = scope.resolve(STOREFRONT_DESIGN_MODULE)
  const stamp = await scope
    .resolve(Modules.CACHE)
    .get<string>(LIVE_STAMP_KEY)
    .catch(() => null)
  const known = kept.get(designs)
  if (known?.stamp === stamp && known.until > Date.now()) return known.answer

  const answer = readLiveAnswer(designs)
  kept.set(designs, { stamp, until: Date.now() + KEEP_MS, answer })
  answer.catch(() => kept.delete(designs))
  return answer
}
