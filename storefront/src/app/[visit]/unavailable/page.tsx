import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Button } from "@/components/ui/button"
import { EmptyState } from "@/components/ui/empty-state"
import { backend, isKeyProblem } from "@/lib/backend"
import { NOT_INDEXED } from "@/lib/metadata"
import { getVisit } from "@/lib/visit"

export const metadata: Metadata = { title: "Not available", ...NOT_INDEXED }

const NOT_OPEN = "This shop is not open yet"
const REASONS = {
  region: {
    title: NOT_OPEN,
    text: "If it is yours, add a region with a country in the admin, under Settings, Regions.",
  },
  key: {
    title: NOT_OPEN,
    text: "If it is yours, create a publishable API key with a sales channel in the admin, under Settings, Publishable API Keys.",
  },
  backend: { title: "The shop is not answering", text: "It may be restarting. Try again in a moment." },
}

/** The proxy shows this in place of any page while there is no country to sell to. */
export default async function UnavailablePage(): Promise<ReactNode> {
  const { path, search, countryCode } = await getVisit()
  // Asked afresh: a cached answer would hide a refused key or an absent backend.
  const reason = await backend("/store/shop").then(
    () => REASONS.region,
    (error: unknown) => (isKeyProblem(error) ? REASONS.key : REASONS.backend),
  )
  return (
    <main data-page-failed className="my-auto">
      <EmptyState heading="h1" {...reason}>
        <Button asChild>
          <a href={(countryCode ? `/${countryCode}` : "") + path.replace(/^\/+/, "/") + search}>Try again</a>
        </Button>
      </EmptyState>
    </main>
  )
}
