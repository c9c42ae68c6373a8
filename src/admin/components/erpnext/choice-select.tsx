import { Input, Select } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { Choice } from "../../../erpnext/admin-api"
import { SearchList } from "../common/search-popover"
import { matching, NONE, SHORT_LIST, withChosen } from "./choices"
import { type Labelled, SearchSelect } from "./search-select"
import { useErpnextText } from "./use-erpnext-text"

const SHOWN = 100

type ChoiceSelectProps = Labelled & {
  value: string | null
  /** Without them, the name is typed. */
  choices: Choice[] | null | undefined
  /** The label of choosing nothing, where that is allowed. */
  none?: string
  onChange: (value: string | null) => void
}

export function ChoiceSearch({
  choices,
  onPick,
}: {
  choices: Choice[]
  onPick: (value: string) => void
}): ReactElement {
  const { t } = useErpnextText()
  const [search, setSearch] = useState("")
  const found = matching(choices, search)
  const options = found.slice(0, SHOWN).map(({ value, label }) => ({ value, title: label }))
  const status = found.length ? found.length > SHOWN && t("settings.typeForMore") : t("settings.noMatch")
  return (
    <SearchList
      label={t("settings.search")}
      onSearch={setSearch}
      groups={[{ options }]}
      {...{ search, status, onPick }}
    />
  )
}

export function ChoiceSelect({ value, choices, none, onChange, ...labelled }: ChoiceSelectProps): ReactElement {
  const { t } = useErpnextText()
  const { id, label, describedBy, invalid } = labelled
  const aria = { id, "aria-label": label, "aria-describedby": describedBy, "aria-invalid": invalid }
  if (!choices) {
    const text = { maxLength: 140, placeholder: none, value: value ?? "" }
    return <Input {...aria} {...text} size="small" onChange={(event) => onChange(event.target.value || null)} />
  }

  const options = [...(none ? [{ value: NONE, label: none }] : []), ...withChosen(choices, [value])]
  const chosen = value ?? (none ? NONE : "")
  const choose = (one: string): void => onChange(one === NONE ? null : one)
  if (options.length > SHORT_LIST) {
    return (
      <SearchSelect
        {...labelled}
        text={options.find((option) => option.value === chosen)?.label}
        content={(close) => (
          <ChoiceSearch
            choices={options}
            onPick={(one) => {
              choose(one)
              close()
            }}
          />
        )}
      />
    )
  }
  return (
    <Select size="small" value={chosen} disabled={!options.length} onValueChange={(one) => one && choose(one)}>
      <Select.Trigger {...aria} className="data-[placeholder]:text-ui-fg-subtle min-w-0 [&>span]:truncate">
        <Select.Value placeholder={t(options.length ? "settings.choose" : "settings.noChoices")} />
      </Select.Trigger>
      <Select.Content>
        {options.map((option) => (
          <Select.Item key={option.value} value={option.value}>
            {option.label}
          </Select.Item>
        ))}
      </Select.Content>
    </Select>
  )
}
