import type { GuideStep, SampleKind } from "../modules/onboarding/types"
import type { Problem } from "./readiness/types"

export type Status = {
  id: string
  current_step: GuideStep | null
  is_complete: boolean
  product_id: string | null
  order_id: string | null
}

export type StatusUpdate = Partial<Pick<Status, "current_step" | "is_complete" | "product_id">> & {
  /** The step that the sender was looking at. If the guide has moved on since, nothing is changed. */
  from_step?: GuideStep | null
}

export type Preview = {
  product: { id: string; title: string; thumbnail: string | null; is_sample: boolean }
  url: string
  /** Null while the store has no key or no region to put in them. */
  snippets: { curl: string; js: string } | null
  problems: Problem[]
}

export type Guide = { needs_region: boolean; storefront_url: string; preview: Preview | null }

export type SetupChoices = { countries: { code: string; currency_code: string | null }[]; currencies: string[] }

export type Sample = { id: string; kind: SampleKind; title: string }

export type SampleData = { removable: Sample[]; kept: (Sample & { reason: "edited" | "in_use" })[] }
