import { clx } from "@medusajs/ui"
import { Fragment, type ReactNode } from "react"
import { ShopLink } from "../ui/shop-link"

type PaginationProps = { page: number; pages: number; hrefOf: (page: number) => string }

const ITEM = "rounded-shop grid h-10 min-w-10 place-items-center px-3 text-sm"

export function Pagination({ page, pages, hrefOf }: PaginationProps): ReactNode {
  if (pages <= 1) return null
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter((each) => each >= 1 && each <= pages)
  return (
    <nav aria-label="Pages" className="mt-12 flex flex-wrap items-center justify-center gap-1">
      {page > 1 && (
        <ShopLink href={hrefOf(page - 1)} rel="prev" className={`${ITEM} hover:underline`}>
          Previous
        </ShopLink>
      )}
      {shown.map((each, index) => (
        <Fragment key={each}>
          {index > 0 && each - shown[index - 1] > 1 && <span aria-hidden>…</span>}
          <ShopLink
            href={hrefOf(each)}
            aria-label={`Page ${each}`}
            aria-current={each === page ? "page" : undefined}
            className={clx(ITEM, each === page ? "bg-shop-primary text-shop-on-primary" : "hover:bg-ui-bg-base-hover")}
          >
            {each}
          </ShopLink>
        </Fragment>
      ))}
      {page < pages && (
        <ShopLink href={hrefOf(page + 1)} rel="next" className={`${ITEM} hover:underline`}>
          Next
        </ShopLink>
      )}
    </nav>
  )
}
