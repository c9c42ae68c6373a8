import { Input, Textarea } from "@medusajs/ui"
import type { ChangeEvent, ReactElement } from "react"
import type { AdminField, FieldRule, FittedDoctype } from "../../../../erpnext/admin-api"
import { ChoiceSelect } from "../choice-select"
import { toChoices } from "../choices"
import { NumberInput } from "../number-input"
import { useErpnextText } from "../use-erpnext-text"
import { LinkSelect } from "./link-select"

type ValueControlProps = {
  doctype: FittedDoctype
  field: AdminField
  label: string
  value: FieldRule["value"]
  /** The label of having no value, where that is allowed. */
  none?: string
  onChange: (value: FieldRule["value"]) => void
}

/** The control for a field's type. */
export function ValueControl({ doctype, field, label, value, none, onChange }: ValueControlProps): ReactElement {
  const { t } = useErpnextText()
  const text = String(value ?? "")
  const choose = (one: string | number | null): void => onChange(one ?? undefined)
  const typed = {
    ...{ "aria-label": label, placeholder: none, value: text, required: !none },
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(target.value || undefined),
  }

  switch (field.kind) {
    case "link":
      return <LinkSelect {...{ doctype, label, none }} field={field.name} value={text} onChange={choose} />
    case "select":
      return (
        <ChoiceSelect {...{ label, none }} value={text || null} choices={toChoices(field.options)} onChange={choose} />
      )
    case "check": {
      const choices = ["true", "false"].map((one) => ({ value: one, label: t(`settings.rules.${one}`) }))
      const chosen = text ? String(/^(1|true|yes|on)$/i.test(text)) : null
      return (
        <ChoiceSelect
          {...{ label, none, choices }}
          value={chosen}
          onChange={(one) => onChange(one ? one === "true" : undefined)}
        />
      )
    }
    case "integer":
    case "number":
      return (
        <NumberInput
          {...typed}
          step={field.kind === "integer" ? 1 : "any"}
          value={text ? Number(text) : null}
          onChange={choose}
        />
      )
    case "lines":
      return <Textarea {...typed} rows={2} />
    default:
      return <Input {...typed} size="small" type={field.kind === "date" ? "date" : "text"} />
  }
}
