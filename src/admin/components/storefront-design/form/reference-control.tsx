import { TrianglesMini, XMarkMini } from "@medusajs/icons"
import { Button, IconButton } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { type StoreKind, useStoreItems } from "../../../hooks/store-handles"
import { SearchList, SearchPopover } from "../../common/search-popover"
import { useDesignText } from "../use-design-text"
import type { TextControlProps } from "./field-props"
import { useSearchStatus } from "./use-search-status"

function ItemList({ kind, onPick }: { kind: StoreKind; onPick: (handle: string) => void }): ReactElement {
  const { t } = useDesignText()
  const [search, setSearch] = useState("")
  const items = useStoreItems(kind, search)
  const options = (items.data ?? []).map(({ handle, title }) => ({ value: handle, title, detail: handle }))
  const status = useSearchStatus([items], options.length === 0)
  return (
    <SearchList
      label={t(`form.search.${kind}`)}
      search={search}
      onSearch={setSearch}
      groups={[{ options }]}
      status={status}
      onPick={onPick}
    />
  )
}

export function ReferenceControl({
  input,
  kind,
  value,
  onChange,
}: TextControlProps & { kind: StoreKind }): ReactElement {
  const { t } = useDesignText()
  const title = useStoreItems(kind).data?.find(({ handle }) => handle === value)?.title ?? value
  return (
    <div className="flex items-center gap-x-1.5">
      <SearchPopover
        trigger={
          <Button {...input} size="small" variant="secondary" className="min-w-0 flex-1 justify-between font-normal">
            <span className="truncate">{title || t("form.choose")}</span>
            <TrianglesMini className="text-ui-fg-muted shrink-0" />
          </Button>
        }
        content={(close) => (
          <ItemList
            kind={kind}
            onPick={(handle) => {
              onChange(handle)
              close()
            }}
          />
        )}
      />
      {value && (
        <IconButton
          size="small"
          variant="transparent"
          aria-label={t("form.clear", { name: title })}
          onClick={() => onChange("")}
        >
          <XMarkMini />
        </IconButton>
      )}
    </div>
  )
}
