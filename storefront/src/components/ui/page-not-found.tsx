import type { ReactNode } from "react"
import { EmptyState } from "./empty-state"
import { ButtonLink } from "./shop-link"

export function PageNotFound(): ReactNode {
  return (
    <div data-page-failed>
      <EmptyState heading="h1" title="Page not found" text="It may have moved, or the product may no longer be sold.">
        <ButtonLink href="/store">See all products</ButtonLink>
        <ButtonLink href="/" variant="secondary">
          Go to the home page
        </ButtonLink>
      </EmptyState>
    </div>
  )
}
