import { Trash } from "@medusajs/icons"
import { Badge, IconButton, Input } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminField, FieldRule, FittedDoctype, OrderValue } from "../../../../erpnext/admin-api"
import { Captioned } from "../captioned"
import { ChoiceSelect } from "../choice-select"
import { useErpnextText } from "../use-erpnext-text"
import { ValueControl } from "./value-control"

type RuleProps = {
  doctype: FittedDoctype
  field: AdminField
  rule: FieldRule
  onChange: (rule: FieldRule | null) => void
}

const hasKey = (from?: string | null): boolean => from === "metadata" || from === "customer_metadata"

function RuleControls({ doctype, field, rule, onChange }: RuleProps): ReactElement {
  const { t } = useErpnextText()
  const named = (part: string): string => `${field.label}: ${t(`settings.rules.${part}`)}`
  const valuePart = rule.from ? "otherwise" : "value"
  const chooseSource = (from: string | null): void =>
    onChange({ value: rule.value, ...(from && { from: from as OrderValue }), ...(hasKey(from) && { key: rule.key }) })

  return (
    <div className="grid grid-cols-1 items-start gap-2 md:grid-cols-3">
      <Captioned caption={t("settings.rules.source")}>
        <ChoiceSelect
          label={named("source")}
          value={rule.from ?? null}
          none={t("settings.rules.fixed")}
          choices={field.sources.map((value) => ({ value, label: t(`settings.rules.sources.${value}`) }))}
          onChange={chooseSource}
        />
      </Captioned>
      {hasKey(rule.from) && (
        <Captioned caption={t("settings.rules.key")}>
          <Input
            required
            size="small"
            maxLength={140}
            aria-label={named("key")}
            value={rule.key ?? ""}
            onChange={(event) => onChange({ ...rule, key: event.target.value })}
          />
        </Captioned>
      )}
      <Captioned caption={t(`settings.rules.${valuePart}`)}>
        <ValueControl
          {...{ doctype, field }}
          label={named(valuePart)}
          value={rule.value}
          none={rule.from || !Object.keys(rule).length ? t("settings.rules.empty") : undefined}
          onChange={(value) => onChange({ ...rule, value })}
        />
      </Captioned>
    </div>
  )
}

type RuleRowProps = Omit<RuleProps, "field" | "rule"> & { name: string } & Partial<Pick<RuleProps, "field" | "rule">>

/** Without a rule, it asks for a required field's. Without a field, ERPNext no longer has one that can be filled. */
export function RuleRow({ doctype, name, field, rule, onChange }: RuleRowProps): ReactElement {
  const { t } = useErpnextText()
  const label = field?.label ?? name
  return (
    <li className="flex flex-col gap-y-2 p-3">
      <div className="flex min-h-7 items-center gap-x-2">
        <span className="txt-compact-small-plus min-w-0 break-words">{label}</span>
        {field?.required && (
          <Badge size="2xsmall" color={rule ? "grey" : "red"} className="shrink-0">
            {t(rule ? "settings.rules.required" : "settings.rules.missing")}
          </Badge>
        )}
        {rule && (
          <IconButton
            type="button"
            size="small"
            variant="transparent"
            className="ms-auto shrink-0"
            aria-label={t("settings.rules.remove", { label })}
            onClick={() => onChange(null)}
          >
            <Trash />
          </IconButton>
        )}
      </div>
      {field ? (
        <RuleControls {...{ doctype, field, onChange }} rule={rule ?? {}} />
      ) : (
        <p className="txt-small text-ui-fg-error">{t("settings.rules.gone")}</p>
      )}
    </li>
  )
}
