import type { ReactElement } from "react"
import { ChoiceSelect } from "./choice-select"
import { type ControlProps, withEntry } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

/** An account for each rate that the shop charges. */
export function TaxAccounts({ offered, choices, value, onChange }: ControlProps<Record<string, string>>): ReactElement {
  const { t } = useErpnextText()
  if (!offered.tax_rates.length) return <p className="txt-small text-ui-fg-subtle">{t("settings.noRates")}</p>
  return (
    <div className="txt-compact-small grid grid-cols-[auto_minmax(0,1fr)] items-center gap-2">
      {offered.tax_rates.map(({ rate, account }) => (
        <div key={rate} className="contents">
          <span className="text-end tabular-nums">{rate}%</span>
          <ChoiceSelect
            label={t("settings.accountFor", { rate })}
            invalid={!account && !value[rate]}
            value={value[rate] ?? null}
            choices={choices}
            none={account ? t("settings.asInErpnext", { account }) : undefined}
            onChange={(chosen) => onChange(withEntry(value, String(rate), chosen))}
          />
        </div>
      ))}
    </div>
  )
}
