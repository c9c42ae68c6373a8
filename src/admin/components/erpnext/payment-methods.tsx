import type { ReactElement } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { Captioned } from "./captioned"
import { ChoiceSelect } from "./choice-select"
import { withChosen } from "./choices"
import { type ControlProps, withEntry } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

type Methods = ErpnextSettings["payment_methods"]

const PARTS = ["account", "mode_of_payment"] as const

/** An account and a Mode of Payment for each of the shop's payment providers. */
export function PaymentMethods({ value, onChange, choices, offered }: ControlProps<Methods>): ReactElement {
  const { t } = useErpnextText()
  const text = (key: string): string => t(`fields.payment_methods.${key}`)
  const providers = withChosen(offered.choices["payment_methods.providers"] ?? [], Object.keys(value))
  const lists = { account: choices, mode_of_payment: offered.choices["payment_methods.modes"] }
  const change = (provider: string, changes: Partial<Methods[string]>): void => {
    const method = Object.assign({ account: null, mode_of_payment: null }, value[provider], changes)
    onChange(withEntry(value, provider, PARTS.some((part) => method[part]) ? method : null))
  }

  if (!providers.length) return <p className="txt-small text-ui-fg-subtle">{text("empty")}</p>
  return (
    <ul className="divide-y rounded-lg border">
      {providers.map(({ value: provider, label }) => (
        <li key={provider} className="grid grid-cols-1 items-center gap-2 p-3 md:grid-cols-3">
          <span className="txt-compact-small-plus break-words">{label}</span>
          {PARTS.map((part) => (
            <Captioned key={part} caption={text(`${part}.label`)}>
              <ChoiceSelect
                label={`${label}: ${text(`${part}.label`)}`}
                value={value[provider]?.[part] ?? null}
                choices={lists[part]}
                none={text(`${part}.none`)}
                onChange={(chosen) => change(provider, { [part]: chosen })}
              />
            </Captioned>
          ))}
        </li>
      ))}
    </ul>
  )
}
