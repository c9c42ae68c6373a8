import type { Design } from "./types"

/** `GET /store/storefront-design`. `version` is null until a design has been published. */
export type LiveDesignResponse = { design: Design; version: string | null; css: string }

/** `GET /store/storefront-design/preview`. */
export type PreviewDesignResponse = {
  design: Design
  css: string
  name: string
  /** The draft's. */
  revision: number
  expires_at: string
  /** Where the dashboard is served: the only origins that may frame a preview and talk to it. */
  editor_origins: string[]
}
