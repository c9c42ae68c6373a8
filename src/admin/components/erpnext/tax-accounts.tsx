import { Select } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminTaxRate, Choice } from "../../../erpnext/admin-api"
import { useErpnextText } from "./use-erpnext-text"

const AUTOMATIC = " "

type TaxAccountsProps = {
  rates: AdminTaxRate[]
  accounts: Choice[]
  value: Record<string, string>
  onChange: (value: Record<string, string>) => void
}

/** An account for each rate that the shop charges. */
export function TaxAccounts({ rates, accounts, value, onChange }: TaxAccountsProps): ReactElement {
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
