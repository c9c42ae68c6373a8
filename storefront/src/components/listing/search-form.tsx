import { PREVIEW_PARAM } from "@design/preview-protocol"
import { MagnifyingGlass } from "@medusajs/icons"
import type { ReactNode } from "react"
import { localizeHref } from "@/lib/links"
import { getVisit } from "@/lib/visit"

type SearchFormProps = {
  path: string
  label: string
  placeholder: string
  q?: string
  sort?: string
  autoFocus?: boolean
}

export async function SearchForm({
  path,
  label,
  placeholder,
  q,
  sort,
  autoFocus,
}: SearchFormProps): Promise<ReactNode> {
  // A browser replaces the query of a form's address with the form's fields, so the token has to be one of them.
  const { previewToken, ...visit } = await getVisit()
  return (
    <form role="search" aria-label={label} action={localizeHref(path, visit)} className="relative">
      <input
        type="search"
        name="q"
        aria-label={label}
        placeholder={placeholder}
        defaultValue={q}
        autoFocus={autoFocus}
        maxLength={200}
        className="rounded-field bg-ui-bg-field shadow-borders-base placeholder:text-shop-muted h-10 w-full pr-11 pl-3 text-base lg:text-sm"
      />
      {sort && <input type="hidden" name="sort" value={sort} />}
      {previewToken && <input type="hidden" name={PREVIEW_PARAM} value={previewToken} />}
      <button aria-label="Search" className="absolute inset-y-0 right-0 grid w-11 place-items-center">
        <MagnifyingGlass aria-hidden />
      </button>
    </form>
  )
}
