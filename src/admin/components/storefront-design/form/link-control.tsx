import { MagnifyingGlass } from "@medusajs/icons"
import { IconButton, Input } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { contentPageSlugs, resolvePageDetails } from "../../../../design/pages"
import { LINK_PREFIXES, type ReferenceKind } from "../../../../design/references"
import { type StoreItem, useStoreItems } from "../../../hooks/store-handles"
import { SearchList, type SearchOption, SearchPopover } from "../../common/search-popover"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import type { TextControlProps } from "./field-props"
import { useSearchStatus } from "./use-search-status"

const SHOP_PAGES = { home: "/", store: "/store", cart: "/cart", account: "/account" }

function linksTo(kind: ReferenceKind, items: StoreItem[] = []): SearchOption[] {
  return items.map(({ handle, title }) => ({ value: LINK_PREFIXES[kind] + handle, title }))
}

function DestinationList({ onPick }: { onPick: (href: string) => void }): ReactElement {
  const { t } = useDesignText()
  const { design } = useEditor()
  const [search, setSearch] = useState("")
  const collections = useStoreItems("collection", search)
  const categories = useStoreItems("category", search)
  const products = useStoreItems("product", search)

  const ownPages = contentPageSlugs(design).map((handle) => ({
    handle,
    title: resolvePageDetails(design, handle).title,
  }))
  const pages = [
    ...Object.entries(SHOP_PAGES).map(([name, value]) => ({ value, title: t(`form.links.${name}`) })),
    ...linksTo("page", ownPages),
  ]
  const groups = [
    {
      heading: t("form.links.pages"),
      options: pages.filter(({ title }) => title.toLowerCase().includes(search.trim().toLowerCase())),
    },
    { heading: t("form.links.collections"), options: linksTo("collection", collections.data) },
    { heading: t("form.links.categories"), options: linksTo("category", categories.data) },
    { heading: t("form.links.products"), options: linksTo("product", products.data) },
  ]
  const status = useSearchStatus(
    [collections, categories, products],
    groups.every(({ options }) => options.length === 0),
  )
  return (
    <SearchList
      label={t("form.search.link")}
      search={search}
      onSearch={setSearch}
      groups={groups}
      status={status}
      onPick={onPick}
    />
  )
}

export function LinkControl({ input, value, onChange }: TextControlProps): ReactElement {
  const { t } = useDesignText()
  return (
    <div className="grid grid-cols-[1fr_auto] gap-x-1.5">
      <Input
        {...input}
        size="small"
        placeholder={t("form.linkAddress")}
        value={value}
        onChange={(event) => onChange(event.target.value.trimStart())}
      />
      <SearchPopover
        trigger={
          <IconButton size="small" aria-label={t("form.browse")}>
            <MagnifyingGlass />
          </IconButton>
        }
        content={(close) => (
          <DestinationList
            onPick={(href) => {
              onChange(href)
              close()
            }}
          />
        )}
      />
    </div>
  )
}
