import { PlusMini } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminField, FieldRule, FittedDoctype } from "../../../../erpnext/admin-api"
import { useFields } from "../../../hooks/erpnext-fields"
import { Loaded } from "../../common/loaded"
import { SearchPopover } from "../../common/search-popover"
import { ChoiceSearch } from "../choice-select"
import { type ControlProps, withEntry } from "../settings/view"
import { useErpnextText } from "../use-erpnext-text"
import { RuleRow } from "./rule-row"

type RulesProps = ControlProps<Record<string, FieldRule>>

function Rules({
  doctype,
  fields,
  value,
  onChange,
}: RulesProps & { doctype: FittedDoctype; fields: AdminField[] }): ReactElement {
  const { t } = useErpnextText()
  const names = [
    ...new Set([...fields.filter(({ required }) => required).map(({ name }) => name), ...Object.keys(value)]),
  ]
  const others = fields.filter(({ name }) => !names.includes(name)).map(({ name, label }) => ({ value: name, label }))
  return (
    <div className="flex flex-col gap-y-2">
      {names.length > 0 && (
        <ul className="divide-y rounded-lg border">
          {names.map((name) => (
            <RuleRow
              key={name}
              {...{ doctype, name }}
              field={fields.find((field) => field.name === name)}
              rule={value[name]}
              onChange={(rule) => onChange(withEntry(value, name, rule))}
            />
          ))}
        </ul>
      )}
      <SearchPopover
        trigger={
          <Button type="button" size="small" variant="secondary">
            <PlusMini aria-hidden />
            {t("settings.rules.add", { doctype })}
          </Button>
        }
        content={(close) => (
          <ChoiceSearch
            choices={others}
            onPick={(name) => {
              onChange({ ...value, [name]: {} })
              close()
            }}
          />
        )}
      />
    </div>
  )
}

function FieldRules(props: RulesProps & { doctype: FittedDoctype }): ReactElement {
  const { t } = useErpnextText()
  return (
    <Loaded query={useFields()} failure={t("settings.rules.loadFailed")} rows={1}>
      {({ fields }) => <Rules {...props} fields={fields[props.doctype]} />}
    </Loaded>
  )
}

export const CustomerFields = (props: RulesProps): ReactElement => <FieldRules {...props} doctype="Customer" />

export const SalesOrderFields = (props: RulesProps): ReactElement => <FieldRules {...props} doctype="Sales Order" />
