import type { ReactElement } from "react"
import type { ErpnextSettings, Series } from "../../../erpnext/admin-api"
import { useFields } from "../../hooks/erpnext-fields"
import { Loaded } from "../common/loaded"
import { ChoiceSelect } from "./choice-select"
import { toChoices } from "./choices"
import { type ControlProps, withEntry } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

export function NamingSeries({ value, onChange }: ControlProps<ErpnextSettings["naming_series"]>): ReactElement {
  const { t } = useErpnextText()
  const text = (key: string): string => t(`fields.naming_series.${key}`)
  return (
    <Loaded query={useFields()} failure={text("loadFailed")} rows={3}>
      {({ series }) => (
        <div className="txt-compact-small grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-3 gap-y-2">
          {(Object.keys(series) as Series[]).map((key) => (
            <div key={key} className="contents">
              <span>{text(`options.${key}`)}</span>
              {series[key].length || value[key] ? (
                <ChoiceSelect
                  label={t("fields.naming_series.for", { document: text(`options.${key}`) })}
                  value={value[key] ?? null}
                  choices={toChoices(series[key])}
                  none={t([`fields.naming_series.defaults.${key}`, "fields.naming_series.none"])}
                  onChange={(chosen) => onChange(withEntry(value, key, chosen))}
                />
              ) : (
                <span className="text-ui-fg-subtle">{text("byName")}</span>
              )}
            </div>
          ))}
        </div>
      )}
    </Loaded>
  )
}
