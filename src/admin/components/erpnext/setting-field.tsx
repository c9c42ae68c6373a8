import { Checkbox, Input, Select, Switch } from "@medusajs/ui"
import { type ReactElement, useId } from "react"
import type { ControlProps, View } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

type SettingFieldProps = ControlProps<unknown> & { name: string; view: View<unknown> }

/** The control follows from the value's type and its choices, so a new setting needs only its label and hint. */
function Control({ id, view, ...props }: SettingFieldProps & { id: string }): ReactElement {
  const { value, choices, onChange } = props
  const { t } = useErpnextText()
  const aria = { id, "aria-labelledby": `${id}-label`, "aria-describedby": `${id}-hint` }
  if (view.Control)
    return (
      <div role="group" {...aria}>
        <view.Control {...props} />
      </div>
    )
  if (typeof value === "boolean") return <Switch {...aria} checked={value} onCheckedChange={onChange} />

  // What is chosen stays visible when ERPNext no longer offers it.
  const chosen = new Set<string>(typeof value === "string" ? [value] : Object.values(value ?? {}))
  const gone = [...chosen].filter((one) => !choices?.some((choice) => choice.value === one))
  const options = [...(choices ?? []), ...gone.map((one) => ({ value: one, label: one }))]
  if (Array.isArray(value)) {
    return (
      <div role="group" {...aria} className="flex max-h-48 flex-col gap-y-1 overflow-y-auto p-1">
        {options.map((option) => (
          <label key={option.value} className="txt-compact-small flex items-center gap-x-2">
            <Checkbox
              aria-label={option.label}
              checked={value.includes(option.value)}
              onCheckedChange={(checked) =>
                onChange(checked ? [...value, option.value] : value.filter((one) => one !== option.value))
              }
            />
            {option.label}
          </label>
        ))}
      </div>
    )
  }
  if (!choices)
    return (
      <Input
        {...aria}
        size="small"
        maxLength={140}
        value={String(value ?? "")}
        onChange={(event) => onChange(event.target.value || null)}
      />
    )
  return (
    <Select size="small" value={String(value ?? "")} onValueChange={(one) => one && onChange(one)}>
      <Select.Trigger {...aria} className="data-[placeholder]:text-ui-fg-subtle">
        <Select.Value placeholder={t("settings.choose")} />
      </Select.Trigger>
      <Select.Content>
        {options.map((option) => (
          <Select.Item key={option.value} value={option.value}>
            {option.label}
          </Select.Item>
        ))}
      </Select.Content>
    </Select>
  )
}

export function SettingField(props: SettingFieldProps): ReactElement {
  const { t } = useErpnextText()
  const id = useId()
  return (
    <div className="grid items-start gap-x-4 gap-y-2 px-6 py-3 md:grid-cols-2">
      <div className="txt-small">
        <label id={`${id}-label`} htmlFor={id} className="font-medium">
          {t(`fields.${props.name}.label`, props.name)}
        </label>
        <p id={`${id}-hint`} className="text-ui-fg-subtle">
          {t(`fields.${props.name}.hint`, "")}
        </p>
      </div>
      <div className="max-w-sm">
        <Control {...props} id={id} />
      </div>
    </div>
  )
}
