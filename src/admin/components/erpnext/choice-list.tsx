import { Checkbox, Input } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { Choice } from "../../../erpnext/admin-api"
import { matching, SHORT_LIST, withChosen } from "./choices"
import { useErpnextText } from "./use-erpnext-text"

const SHOWN = 200

type ChoiceListProps = { label: string; value: string[]; choices: Choice[]; onChange: (value: string[]) => void }

/** Any number of choices. In a long list, those that were ticked when it was opened come first. */
export function ChoiceList({ label, value, choices, onChange }: ChoiceListProps): ReactElement {
  const { t } = useErpnextText()
  const [search, setSearch] = useState("")
  const [first] = useState(value)
  const all = withChosen(choices, [...new Set([...first, ...value])])
  const isLong = all.length > SHORT_LIST
  const rank = (choice: Choice): number => Number(isLong && !first.includes(choice.value))
  const found = matching(all, search).toSorted((one, other) => rank(one) - rank(other))

  return (
    <div className="txt-compact-small flex flex-col gap-y-2">
      {isLong && (
        <Input
          type="search"
          size="small"
          aria-label={t("settings.searchIn", { label })}
          placeholder={t("settings.search")}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      )}
      <div className="relative flex max-h-48 flex-col gap-y-1 overflow-y-auto p-1">
        {found.slice(0, SHOWN).map((option) => (
          <label key={option.value} className="flex items-center gap-x-2">
            <Checkbox
              aria-label={option.label}
              checked={value.includes(option.value)}
              onCheckedChange={(checked) =>
                onChange(checked ? [...value, option.value] : value.filter((one) => one !== option.value))
              }
            />
            {option.label}
          </label>
        ))}
        {found.length > SHOWN && <p className="text-ui-fg-subtle">{t("settings.typeForMore")}</p>}
        {!found.length && <p className="text-ui-fg-subtle">{t(search ? "settings.noMatch" : "settings.noChoices")}</p>}
      </div>
      {isLong && <p className="text-ui-fg-subtle">{t("settings.ticked", { count: value.length })}</p>}
    </div>
  )
}
