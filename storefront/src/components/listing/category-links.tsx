import type { ReactNode } from "react"
import type { Category } from "@/lib/data/categories"
import { categoryPath } from "@/lib/links"
import { ButtonLink } from "../ui/shop-link"

export function CategoryLinks({ categories }: { categories: Category[] }): ReactNode {
  if (categories.length === 0) return null
  return (
    <nav aria-label="Categories" className="-mx-1 -mt-3 mb-5 flex gap-2 overflow-x-auto p-1 md:flex-wrap">
      {categories.map(({ id, name, handle }) => (
        <ButtonLink
          key={id}
          href={categoryPath(handle)}
          variant="secondary"
          size="small"
          className="max-w-full shrink-0"
        >
          {name}
        </ButtonLink>
      ))}
    </nav>
  )
}
