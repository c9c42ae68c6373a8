import type { InferTypeOf } from "@medusajs/framework/types"
import type { StorefrontDesign } from "./models/storefront-design"
import type { StorefrontDesignVersion } from "./models/storefront-design-version"

export type DesignRow = InferTypeOf<typeof StorefrontDesign>
export type VersionRow = InferTypeOf<typeof StorefrontDesignVersion>

export type Author = { author_id: string | null; author_name: string | null }

/** A design at the revision that the caller has seen. */
export type DesignAt = { id: string; revision: number }

/** A draft that has passed the checks, with its compiled classes. */
export type Release = Author & { document: string; checksum: string; css: string }

export type ScheduledRelease = { release: Release; publish_at: Date }

/** What a publish changed, which is enough to undo it. */
export type Publication = {
  design_id: string
  version_id: string
  is_new_version: boolean
  previous: { live_id: string | null; published_checksum: string | null; published_at: Date | null }
}
