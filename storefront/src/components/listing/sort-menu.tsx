import { Check, ChevronDownMini } from "@medusajs/icons"
import type { ReactNode } from "react"
import { type Sort, SORTS } from "@/lib/data/listing"
import { ShopLink } from "../ui/shop-link"

export function SortMenu({ sort, hrefOf }: { sort: Sort; hrefOf: (sort: Sort) => string }): ReactNode {
  return (
    <>
      <button type="button" popoverTarget="sort-menu" className="header-item gap-1">
        <span className="text-shop-muted">Sort by</span> {SORTS[sort]} <ChevronDownMini aria-hidden />
      </button>
      <div id="sort-menu" popover="auto" data-tone="page" className="dropdown">
        {(Object.keys(SORTS) as Sort[]).map((each) => (
          <ShopLink key={each} href={hrefOf(each)} aria-current={each === sort} className="dropdown-item">
            {SORTS[each]} {each === sort && <Check aria-hidden />}
          </ShopLink>
        ))}
      </div>
    </>
  )
}
