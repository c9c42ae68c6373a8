import type { PlannedRow } from "./plan-rows"

/** An ERPNext item, with what a row needs to know about it. `size` is the stock units in a `uom` that is a sales unit. */
export type RowItem = { item_code: string; uom: string; size?: number; warehouse: string | null }
export type TaxTemplate = { name: string; rate: number; account: string }

type Line = { item: RowItem; title: string; tax_rate: number }

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

export function toItemRows(rows: PlannedRow<Line>[], templates: TaxTemplate[]): Record<string, unknown>[] {
  const seen = new Map<string, number>()
  return rows.map(({ line: { item, title, tax_rate }, qty, rate, price_list_rate }) => {
    const count = (seen.get(item.item_code) ?? 0) + 1
    seen.set(item.item_code, count)
    return {
      item_code: item.item_code,
      // ERPNext may refuse a repeated item unless the descriptions differ.
      description: escapeHtml(count > 1 ? `${title} (${count})` : title),
      qty,
      // Left out, the item's sales unit would be taken, which may be a box of twelve.
      uom: item.uom,
      conversion_factor: item.size ?? 1,
      ...(item.size && { medusa_unit_size: item.size }),
      warehouse: item.warehouse,
      rate,
      price_list_rate,
      // ERPNext swaps a rate of 0 for the list price.
      ...(rate === 0 && { discount_percentage: 100 }),
      item_tax_template: templates.find((template) => template.rate === tax_rate)?.name ?? null,
    }
  })
}

/** A row for each account, whose rates come from the items' templates. With no row, ERPNext would add its own. */
export function toTaxRows(templates: TaxTemplate[], fallback: string, included: boolean): Record<string, unknown>[] {
  const accounts = templates.length ? [...new Set(templates.map(({ account }) => account))] : [fallback]
  return accounts.map((account_head) => {
    const rates = templates.filter(({ account }) => account === account_head).map(({ rate }) => `${rate}%`)
    const description = `Tax ${rates.join(", ")}`.trim()
    return { charge_type: "On Net Total", account_head, description, rate: 0, included_in_print_rate: Number(included) }
  })
}
