import { Badge, Button } from "@medusajs/ui"
import { dequal } from "dequal"
import { type ReactElement, useId, useState } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { useChoices } from "../../hooks/erpnext"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { type Edits, SettingsGroup } from "./settings-group"
import { BOOK_VIEWS } from "./settings/books"
import { CATALOGUE_VIEWS } from "./settings/catalogue"
import { PRICE_VIEWS } from "./settings/prices"
import { ORDER_VIEWS, PAYMENT_VIEWS, TAX_VIEWS } from "./settings/sales"
import type { SettingKey, Views } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

const GROUPS = Object.entries<Views>({
  catalogue: CATALOGUE_VIEWS,
  prices: PRICE_VIEWS,
  orders: ORDER_VIEWS,
  taxes: TAX_VIEWS,
  books: BOOK_VIEWS,
  payments: PAYMENT_VIEWS,
})

export function SettingsForm({ settings }: { settings: ErpnextSettings }): ReactElement {
  const { t } = useErpnextText()
  const id = useId()
  const choices = useChoices()
  const [edits, setEdits] = useState<Edits>({})
  const offered = choices.isSuccess && choices.data
  const isEdited = (views: Views): boolean =>
    (Object.keys(views) as SettingKey[]).some((key) => key in edits && !dequal(edits[key], settings[key]))

  return (
    <>
      <Section title={t("settings.title")} subtitle={t("settings.subtitle")}>
        <Loaded query={choices} failure={t("settings.loadFailed")} rows={5}>
          {() => (
            <nav aria-label={t("settings.title")} className="flex flex-wrap gap-2 px-6 py-4">
              {GROUPS.map(([name, views]) => (
                <Button
                  key={name}
                  size="small"
                  variant="secondary"
                  onClick={() => document.getElementById(id + name)?.scrollIntoView()}
                >
                  {t(`settings.groups.${name}.short`)}
                  {isEdited(views) && (
                    <Badge size="2xsmall" color="orange">
                      {t("settings.notSaved")}
                    </Badge>
                  )}
                </Button>
              ))}
            </nav>
          )}
        </Loaded>
      </Section>
      {offered &&
        GROUPS.map(([name, views]) => (
          <div key={name} id={id + name} className="scroll-mt-3">
            <SettingsGroup {...{ name, views, edits, offered }} saved={settings} onEdit={setEdits} />
          </div>
        ))}
    </>
  )
}
