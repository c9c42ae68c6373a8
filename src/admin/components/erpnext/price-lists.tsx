import { Trash } from "@medusajs/icons"
import { Button, IconButton } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { Choice, ErpnextSettings } from "../../../erpnext/admin-api"
import { ChoiceList } from "./choice-list"
import { ChoiceSelect } from "./choice-select"
import type { ControlProps } from "./settings/view"
import { useErpnextText } from "./use-erpnext-text"

type GroupList = ErpnextSettings["group_price_lists"][number]

const BLANK: GroupList = { customer_group: "", price_list: "" }
const isComplete = (row: GroupList): boolean => Boolean(row.customer_group && row.price_list)
/** A list's label is its name and then its currency. */
const currencyOf = ({ value, label }: Choice): string => label.slice(value.length)

export function CurrencyPriceLists({ value, choices, settings, onChange }: ControlProps<string[]>): ReactElement {
  const { t } = useErpnextText()
  const main = choices?.find((choice) => choice.value === settings.price_list)
  const others = (choices ?? []).filter((choice) => !main || currencyOf(choice) !== currencyOf(main))
  if (choices && !others.length && !value.length)
    return <p className="txt-small text-ui-fg-subtle">{t("fields.currency_price_lists.empty")}</p>
  return <ChoiceList label={t("fields.currency_price_lists.label")} choices={others} {...{ value, onChange }} />
}

/** A row counts once it has both a group and a list. */
export function GroupPriceLists({ value, choices, offered, onChange }: ControlProps<GroupList[]>): ReactElement {
  const { t } = useErpnextText()
  const [begun, setBegun] = useState<GroupList | null>(null)
  const rows = begun ? [...value, begun] : value
  const change = (next: GroupList[]): void => {
    setBegun(next.find((row) => !isComplete(row)) ?? null)
    onChange(next.filter(isComplete))
  }
  const select = (index: number, field: keyof GroupList): ReactElement => (
    <ChoiceSelect
      label={t(`fields.group_price_lists.${field}`, { row: index + 1 })}
      choices={field === "price_list" ? offered.choices.currency_price_lists : choices}
      value={rows[index][field] || null}
      onChange={(chosen) => change(rows.map((row, at) => (at === index ? { ...row, [field]: chosen ?? "" } : row)))}
    />
  )

  return (
    <div className="flex max-w-2xl flex-col items-start gap-2">
      {rows.length > 0 && (
        <div className="grid w-full grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto] items-center gap-2">
          <span className="txt-compact-small text-ui-fg-subtle">{t("fields.group_price_lists.groups")}</span>
          <span className="txt-compact-small text-ui-fg-subtle col-span-2">{t("fields.group_price_lists.lists")}</span>
          {rows.map((_, index) => (
            <div key={index} className="contents">
              {select(index, "customer_group")}
              {select(index, "price_list")}
              <IconButton
                type="button"
                size="small"
                variant="transparent"
                aria-label={t("fields.group_price_lists.remove", { row: index + 1 })}
                onClick={() => change(rows.filter((_, at) => at !== index))}
              >
                <Trash />
              </IconButton>
            </div>
          ))}
        </div>
      )}
      {begun ? (
        <p role="status" className="txt-small text-ui-fg-subtle">
          {t("fields.group_price_lists.incomplete")}
        </p>
      ) : (
        <Button type="button" size="small" variant="secondary" onClick={() => setBegun(BLANK)}>
          {t("fields.group_price_lists.add")}
        </Button>
      )}
    </div>
  )
}
