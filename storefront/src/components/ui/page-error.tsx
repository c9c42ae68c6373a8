"use client"

import type { ReactNode } from "react"
import { EmptyState } from "./empty-state"

// Every page downloads this, so its button does without Medusa UI's script.
export function PageError(): ReactNode {
  return (
    <div data-page-failed>
      <EmptyState
        heading="h1"
        title="This page could not be loaded"
        text="The shop is not answering right now. Your cart is safe. Try again in a moment."
      >
        <button
          type="button"
          onClick={() => location.reload()}
          className="rounded-shop bg-shop-primary text-shop-on-primary min-h-11 px-6 text-sm font-medium"
        >
          Try again
        </button>
      </EmptyState>
    </div>
  )
}
