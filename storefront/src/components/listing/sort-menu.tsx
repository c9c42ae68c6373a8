import { Check, ChevronDownMini } from "@medusajs/icons"
import type { ReactNode } from "react"
import { type Sort, SORTS } from "@/lib/listing-query"
import { ShopLink } from "../ui/shop-link"

type SortMenuProps = { sort: Sort; isSearch: boolean; hrefOf: (sort: Sort) => string }

export function SortMenu({ sort, isSearch, hrefOf }: SortMenuProps): ReactNode {
  const labels = isSearch ? { ...SORTS, featured: "Best match" } : SORTS
  return (
    <>
      <button type="button" popoverTarget="sort-menu" className="header-item gap-1">
        <span className="text-shop-muted">Sort by</span> {labels[sort]} <ChevronDownMini aria-hidden />
      </button>
      <div id="sort-menu" popover="auto" data-tone="page" className="dropdown">
        {(Object.keys(SORTS) as Sort[]).map((each) => (
          <ShopLink key={each} href={hrefOf(each)} aria-current={each === sort} className="dropdown-item">
            {labels[each]} {each === sort && <Check aria-hidden />}
          </ShopLink>
        ))}
      </div>
    </>
  )
}
