import { type ReactElement, useState } from "react"
import type { FittedDoctype } from "../../../../erpnext/admin-api"
import { useLinks } from "../../../hooks/erpnext-fields"
import { useDebounced } from "../../../hooks/use-debounced"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { SearchList } from "../../common/search-popover"
import { NONE } from "../choices"
import { SearchSelect } from "../search-select"
import { useErpnextText } from "../use-erpnext-text"

type Link = { doctype: FittedDoctype; field: string; none?: string }

function LinkSearch({ doctype, field, none, onPick }: Link & { onPick: (value: string) => void }): ReactElement {
  const { t } = useErpnextText()
  const messageOf = useErrorMessage()
  const [search, setSearch] = useState("")
  const { data, error, isFetching } = useLinks({ doctype, field, q: useDebounced(search.slice(0, 140), 250) })
  const found = (data?.choices ?? []).map(({ value, label }) => ({ value, title: label }))
  const options = [...(none && !search ? [{ value: NONE, title: none }] : []), ...found]
  const status = error
    ? messageOf(error)
    : isFetching
      ? t("settings.searching")
      : !found.length && t("settings.noMatch")
  return (
    <SearchList
      label={t("settings.search")}
      onSearch={setSearch}
      groups={[{ options }]}
      {...{ search, status, onPick }}
    />
  )
}

type LinkSelectProps = Link & { label: string; value: string; onChange: (value: string | null) => void }

/** Searches ERPNext for the documents that a field can link to. */
export function LinkSelect({ label, value, onChange, ...link }: LinkSelectProps): ReactElement {
  return (
    <SearchSelect
      label={label}
      text={value || link.none}
      content={(close) => (
        <LinkSearch
          {...link}
          onPick={(one) => {
            onChange(one === NONE ? null : one)
            close()
          }}
        />
      )}
    />
  )
}
