import type { Design, Findings } from "./types"

/** `name` is null for an API key. */
export type DesignAuthor = { id: string; name: string | null }

export type AdminDesignSummary = {
  id: string
  name: string
  revision: number
  is_live: boolean
  /** Whether the draft differs from this design's newest version. */
  has_unpublished_changes: boolean
  saved_at: string
  saved_by: DesignAuthor | null
  published_at: string | null
  schedule: { publish_at: string; author: DesignAuthor | null; matches_draft: boolean } | null
  created_at: string
}

export type AdminDesign = AdminDesignSummary & { document: Design }
export type AdminDesignResponse = Findings & { storefront_design: AdminDesign }

type Page = { count: number; offset: number; limit: number }
export type AdminDesignListResponse = Page & { storefront_designs: AdminDesignSummary[] }

export type AdminVersion = { id: string; number: number; author: DesignAuthor | null; created_at: string }
export type AdminVersionListResponse = Page & { versions: AdminVersion[] }
export type AdminVersionResponse = { version: AdminVersion & { document: Design }; previous_document: Design | null }

export type AdminPresetListResponse = { presets: { id: string; name: string; description: string; document: Design }[] }
export type AdminStorefrontResponse = { storefront: { url: string; uses_design_file: boolean } }
export type AdminPreviewResponse = { preview: { token: string; url: string; expires_at: string } }
