import { MagnifyingGlass } from "@medusajs/icons"
import type { ReactNode } from "react"
import { SearchForm } from "@/components/search/search-form"
import type { NodeProps } from "../types"
import { ItemFace } from "./item-face"

export function HeaderSearch({ id, config, context }: NodeProps<"HeaderSearch">): ReactNode {
  const automatic = context.header === "stacked" ? "field" : "text"
  const display = config.display === "auto" ? automatic : config.display
  const isField = display === "field"
  const form = { path: "/store", label: "Search the shop", placeholder: config.placeholder, suggests: true }
  return (
    <div className={isField ? "flex lg:max-w-2xl lg:min-w-56 lg:flex-1" : "flex"}>
      {isField && (
        <div data-tone="page" className="rounded-field w-full max-lg:hidden">
          <SearchForm {...form} />
        </div>
      )}
      <button type="button" popoverTarget={id} className={isField ? "header-item lg:hidden" : "header-item"}>
        <ItemFace icon={MagnifyingGlass} label="Search" display={isField ? "icon" : display} />
      </button>
      <div
        id={id}
        popover="auto"
        data-covers-page
        data-tone="page"
        className="w-full overflow-visible border-b p-4 shadow-lg backdrop:bg-black/30 md:py-8"
      >
        <div className="mx-auto max-w-2xl">
          <SearchForm {...form} autoFocus />
        </div>
      </div>
    </div>
  )
}
