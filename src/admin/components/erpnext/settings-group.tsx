import { Button, toast } from "@medusajs/ui"
import { dequal } from "dequal"
import type { ReactElement } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { useSaveSettings, useStatus } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Section } from "../common/section"
import { SettingField } from "./setting-field"
import type { Offered, SettingKey, View, Views } from "./settings/view"
import { SetupProblems } from "./setup-problems"
import { useErpnextText } from "./use-erpnext-text"

export type Edits = Partial<Record<SettingKey, unknown>>

type SettingsGroupProps = {
  name: string
  views: Views
  saved: ErpnextSettings
  /** Of all groups, because a setting may be shown only with another's value. */
  edits: Edits
  offered: Offered
  onEdit: (change: (edits: Edits) => Edits) => void
}

/** What ERPNext still lacks for the settings that were just saved. */
function StillNeeded(): ReactElement | null {
  const setup = useStatus().data?.status.setup
  if (!setup) return null
  return (
    <SetupProblems
      setup={{ ...setup, missing_permissions: setup.missing_permissions.filter((one) => !one.optional) }}
    />
  )
}

/** A group is saved on its own, and leaves the edits in the others as they are. */
export function SettingsGroup({ name, views, saved, edits, offered, onEdit }: SettingsGroupProps): ReactElement {
  const { t } = useErpnextText()
  const save = useSaveSettings()
  const settings = { ...saved, ...edits } as ErpnextSettings
  const all = Object.entries(views) as [SettingKey, View<unknown>][]
  const shown = all.filter(([, view]) => view.shownIf?.(settings, offered) ?? true)
  const changed = shown.map(([key]) => key).filter((key) => !dequal(settings[key], saved[key]))

  const forget = (isDone: (key: SettingKey, value: unknown) => boolean): void =>
    onEdit((now) => Object.fromEntries(Object.entries(now).filter(([key, value]) => !isDone(key as SettingKey, value))))
  const discard = (): void => {
    forget((key) => key in views)
    save.reset()
  }
  const onSuccess = (): void => {
    // What was edited while the request was under way stays.
    forget((key, value) => key in views && value === edits[key])
    toast.success(t("settings.saved"))
  }

  return (
    <Section title={t(`settings.groups.${name}.title`)} subtitle={t(`settings.groups.${name}.subtitle`)}>
      {/* Relative, or the hidden inputs of its switches and selects would make the whole dashboard scroll. */}
      <form
        className="relative divide-y"
        onSubmit={(event) => {
          event.preventDefault()
          if (changed.length) save.mutate(Object.fromEntries(changed.map((key) => [key, settings[key]])), { onSuccess })
        }}
      >
        {shown.map(([key, view]) => (
          <SettingField
            key={key}
            name={key}
            value={settings[key]}
            choices={offered.choices[key]}
            {...{ view, offered, settings }}
            onChange={(value) => onEdit((now) => ({ ...now, [key]: value }))}
          />
        ))}
        {save.isSuccess && <StillNeeded />}
        {changed.length > 0 && (
          <div className="bg-ui-bg-subtle sticky bottom-0 z-10 flex flex-col gap-y-3 px-6 py-3">
            <ActionError error={save.error} />
            <div className="flex items-center justify-end gap-x-2">
              <p role="status" className="txt-compact-small text-ui-fg-subtle me-auto">
                {t("settings.unsaved", { count: changed.length })}
              </p>
              <Button type="button" size="small" variant="secondary" onClick={discard}>
                {t("settings.discard")}
              </Button>
              <Button type="submit" size="small" isLoading={save.isPending}>
                {t("settings.save")}
              </Button>
            </div>
          </div>
        )}
      </form>
    </Section>
  )
}
