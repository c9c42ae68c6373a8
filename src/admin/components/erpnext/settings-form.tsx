import { Button, toast } from "@medusajs/ui"
import { dequal } from "dequal"
import { type ReactElement, useState } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { useChoices, useSaveSettings } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { SettingField, type SettingValue } from "./setting-field"
import { useErpnextText } from "./use-erpnext-text"

type Values = Record<string, SettingValue>

export function SettingsForm({ settings }: { settings: ErpnextSettings }): ReactElement {
  const { t } = useErpnextText()
  const choices = useChoices()
  const save = useSaveSettings()
  const [edits, setEdits] = useState<Values>({})
  const saved: Values = settings
  const changes = Object.fromEntries(Object.entries(edits).filter(([name, value]) => !dequal(value, saved[name])))
  const isUnchanged = Object.keys(changes).length === 0

  const discard = (): void => {
    setEdits({})
    save.reset()
  }
  const onSuccess = (): void => {
    setEdits({})
    toast.success(t("settings.saved"))
  }

  return (
    <Section title={t("settings.title")} subtitle={t("settings.subtitle")}>
      <Loaded query={choices} failure={t("settings.loadFailed")} rows={5}>
        {(answer) => (
          <form
            className="divide-y"
            onSubmit={(event) => {
              event.preventDefault()
              save.mutate(changes, { onSuccess })
            }}
          >
            {Object.entries({ ...saved, ...edits }).map(([name, value]) => (
              <SettingField
                key={name}
                name={name}
                value={value}
                choices={answer.choices[name]}
                taxRates={answer.tax_rates}
                onChange={(next) => setEdits({ ...edits, [name]: next })}
              />
            ))}
            <ActionError error={save.error} className="px-6 py-4" />
            <div className="flex justify-end gap-x-2 px-6 py-4">
              <Button type="button" size="small" variant="secondary" disabled={isUnchanged} onClick={discard}>
                {t("settings.discard")}
              </Button>
              <Button type="submit" size="small" disabled={isUnchanged} isLoading={save.isPending}>
                {t("settings.save")}
              </Button>
            </div>
          </form>
        )}
      </Loaded>
    </Section>
  )
}
