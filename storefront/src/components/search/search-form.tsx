import { MagnifyingGlass } from "@medusajs/icons"
import type { ReactNode } from "react"
import { getVisit } from "@/lib/visit"
import { queryForm } from "../ui/query-fields"
import { SearchField } from "./search-field"

type SearchFormProps = {
  path: string
  label: string
  placeholder: string
  q?: string
  /** Parameters that the search keeps. */
  kept?: string[][]
  autoFocus?: boolean
  /** Whether it offers products and categories of the whole shop while the shopper types. */
  suggests?: boolean
}

export async function SearchForm({ path, kept = [], suggests, ...field }: SearchFormProps): Promise<ReactNode> {
  const [{ action, fields }, { countryCode, previewToken }] = await Promise.all([queryForm(path, kept), getVisit()])
  // A suggestion's link would leave the preview.
  const country = suggests && !previewToken ? countryCode : undefined
  return (
    <SearchField action={action} country={country} {...field}>
      {fields}
      <button aria-label="Search" className="absolute top-0 right-0 grid h-10 w-11 place-items-center">
        <MagnifyingGlass aria-hidden />
      </button>
    </SearchField>
  )
}
