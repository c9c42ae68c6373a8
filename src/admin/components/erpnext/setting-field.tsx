import { clx, Switch } from "@medusajs/ui"
import { type ReactElement, useId } from "react"
import { ChoiceList } from "./choice-list"
import { ChoiceSelect } from "./choice-select"
import { NumberInput } from "./number-input"
import type { ControlProps, View } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

type SettingFieldProps = ControlProps<unknown> & { name: string; view: View<unknown> }

/** The control follows from the view, or else from the value's type and its choices. */
function Control({ id, name, view, ...props }: SettingFieldProps & { id: string }): ReactElement {
  const { t } = useErpnextText()
  const { value, choices, onChange } = props
  const label = t(`fields.${name}.label`, name)
  const aria = { id, "aria-labelledby": `${id}-label`, "aria-describedby": `${id}-hint` }
  if (view.Control || Array.isArray(value)) {
    return (
      <div role="group" {...aria}>
        {view.Control ? (
          <view.Control {...props} />
        ) : (
          <ChoiceList label={label} value={value as string[]} choices={choices ?? []} onChange={onChange} />
        )}
      </div>
    )
  }
  if (typeof value === "boolean") return <Switch {...aria} checked={value} onCheckedChange={onChange} />
  if (view.number || typeof value === "number") {
    const rules = { ...view.number, required: !view.optional }
    return <NumberInput {...aria} {...rules} className="w-32" value={value as number | null} onChange={onChange} />
  }
  const options = view.options
    ?.map(String)
    .map((one) => ({ value: one, label: t(`fields.${name}.options.${one}`, one) }))
  return (
    <ChoiceSelect
      {...{ id, label, onChange }}
      describedBy={`${id}-hint`}
      value={value as string | null}
      choices={options ?? choices}
      none={view.optional ? t([`fields.${name}.none`, "settings.none"]) : undefined}
    />
  )
}

export function SettingField(props: SettingFieldProps): ReactElement {
  const { t } = useErpnextText()
  const id = useId()
  const { name, view, choices } = props
  return (
    <div
      id={`setting-${name}`}
      className={clx(
        "grid scroll-mt-3 grid-cols-1 items-start gap-x-6 gap-y-2 px-6 py-3",
        !view.wide && "md:grid-cols-2",
      )}
    >
      <div className="txt-small">
        <label id={`${id}-label`} htmlFor={id} className="font-medium">
          {t(`fields.${name}.label`, name)}
        </label>
        <p id={`${id}-hint`} className="text-ui-fg-subtle max-w-prose">
          {t(`fields.${name}.hint`, "")} {choices === null && t("settings.unlisted")}
        </p>
      </div>
      <div className={clx("min-w-0", !view.wide && "max-w-sm")}>
        <Control {...props} id={id} />
      </div>
    </div>
  )
}
