import { Button, toast } from "@medusajs/ui"
import { dequal } from "dequal"
import { type ReactElement, useState } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { useChoices, useSaveSettings } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { SettingField } from "./setting-field"
import { BOOK_VIEWS } from "./settings/books"
import { CATALOGUE_VIEWS } from "./settings/catalogue"
import { PRICE_VIEWS } from "./settings/prices"
import { SALES_VIEWS } from "./settings/sales"
import type { View } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

type Values = Record<string, unknown>

const VIEWS = { ...PRICE_VIEWS, ...CATALOGUE_VIEWS, ...SALES_VIEWS, ...BOOK_VIEWS } as Record<string, View<unknown>>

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
                view={VIEWS[name] ?? {}}
                offered={answer}
                settings={{ ...settings, ...edits }}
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
