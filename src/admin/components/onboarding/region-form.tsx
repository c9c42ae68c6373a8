import { Button, Label, Select, toast } from "@medusajs/ui"
import { type ReactElement, type SyntheticEvent, useId, useMemo, useState } from "react"
import { useTranslation } from "react-i18next"
import type { SetupChoices } from "../../../onboarding/api-types"
import { useSetupChoices } from "../../hooks/onboarding/queries"
import type { Action } from "../../hooks/onboarding/use-action"
import { Loaded } from "../common/loaded"
import { StepText } from "./steps/parts"

type ChoiceProps = { type: "region" | "currency"; codes: string[]; value: string; onChange: (code: string) => void }

function Choice({ type, codes, value, onChange }: ChoiceProps): ReactElement {
  const { t, i18n } = useTranslation("onboarding", { keyPrefix: `regionForm.${type}` })
  const id = useId()
  const options = useMemo(() => {
    // The dashboard spells some languages without the hyphen, such as ptBR.
    const locale = i18n.language.slice(0, 2)
    const names = new Intl.DisplayNames([locale, "en"], { type })
    const labelOf = (code: string): string => `${names.of(code)}${type === "currency" ? ` (${code})` : ""}`
    return codes
      .map((code) => ({ code, label: labelOf(code.toUpperCase()) }))
      .sort((a, b) => a.label.localeCompare(b.label, locale))
  }, [codes, type, i18n.language])
  return (
    <div className="flex w-60 max-w-full flex-col gap-y-1.5">
      <Label htmlFor={id} size="small" weight="plus">
        {t("label")}
      </Label>
      <Select size="small" value={value} onValueChange={(code) => code && onChange(code)}>
        <Select.Trigger id={id}>
          <Select.Value placeholder={t("placeholder")} />
        </Select.Trigger>
        <Select.Content>
          {options.map(({ code, label }) => (
            <Select.Item key={code} value={code}>
              {label}
            </Select.Item>
          ))}
        </Select.Content>
      </Select>
    </div>
  )
}

function Fields({ choices, action }: { choices: SetupChoices; action: Action }): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "regionForm" })
  const countryCodes = useMemo(() => choices.countries.map(({ code }) => code), [choices])
  const answersFor = (wanted?: string): { country_code: string; currency_code: string } => {
    const country = choices.countries.find(({ code }) => code === wanted)
    return { country_code: country?.code ?? "", currency_code: country?.currency_code ?? "" }
  }
  const [body, setBody] = useState(() => answersFor(/-([a-z]{2})\b/.exec(navigator.language.toLowerCase())?.[1]))

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault()
    action.send("setUp", "/store-setup", { body, onDone: () => toast.success(t("done")) })
  }
  const { isLoading, disabled } = action.button("setUp")
  return (
    <form onSubmit={submit} className="flex flex-col gap-y-3">
      <StepText>{t("text")}</StepText>
      <div className="flex flex-wrap items-end gap-3">
        <Choice
          type="region"
          codes={countryCodes}
          value={body.country_code}
          onChange={(code) => setBody(answersFor(code))}
        />
        <Choice
          type="currency"
          codes={choices.currencies}
          value={body.currency_code}
          onChange={(currency_code) => setBody({ ...body, currency_code })}
        />
        <Button
          type="submit"
          size="small"
          isLoading={isLoading}
          disabled={disabled || !body.country_code || !body.currency_code}
        >
          {t("submit")}
        </Button>
      </div>
    </form>
  )
}

/** The two questions from which an empty store is set up. */
export function RegionForm({ action }: { action: Action }): ReactElement {
  const { t } = useTranslation("onboarding")
  return (
    <Loaded query={useSetupChoices()} failure={t("regionForm.loadFailed")} rows={2}>
      {(choices) => <Fields choices={choices} action={action} />}
    </Loaded>
  )
}
