import { Select } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { ControlProps } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

const AUTOMATIC = " "

/** An account for each rate that the shop charges. */
export function TaxAccounts({ offered, choices, value, onChange }: ControlProps<Record<string, string>>): ReactElement {
  const [rates, accounts] = [offered.tax_rates, choices ?? []]
  const { t } = useErpnextText()
  if (!rates.length) return <p className="txt-small text-ui-fg-subtle">{t("settings.noRates")}</p>
  const choose = (rate: number, account: string): void => {
    const others = Object.entries(value).filter(([key]) => key !== String(rate))
    onChange(Object.fromEntries(account === AUTOMATIC ? others : [...others, [rate, account]]))
  }

  return (
    <div className="txt-compact-small grid grid-cols-[auto_minmax(0,1fr)] items-center gap-2">
      {rates.map(({ rate, account }) => (
        <div key={rate} className="contents">
          <span className="text-end tabular-nums">{rate}%</span>
          <Select
            size="small"
            value={value[rate] ?? (account ? AUTOMATIC : "")}
            onValueChange={(chosen) => chosen && choose(rate, chosen)}
          >
            <Select.Trigger
              aria-label={t("settings.accountFor", { rate })}
              aria-invalid={!account && !value[rate]}
              className="data-[placeholder]:text-ui-fg-subtle"
            >
              <Select.Value placeholder={t("settings.choose")} />
            </Select.Trigger>
            <Select.Content>
              {account && <Select.Item value={AUTOMATIC}>{t("settings.asInErpnext", { account })}</Select.Item>}
              {accounts.map((choice) => (
                <Select.Item key={choice.value} value={choice.value}>
                  {choice.label}
                </Select.Item>
              ))}
            </Select.Content>
          </Select>
        </div>
      ))}
    </div>
  )
}
