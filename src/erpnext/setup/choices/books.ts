import { type Choices, fromErpnext } from "./source"

export const BOOK_CHOICES: Choices = {
  damaged_warehouse: {
    list: fromErpnext("Warehouse", ({ company }) => [
      ["company", "=", company ?? ""],
      ["is_group", "=", 0],
      ["disabled", "=", 0],
    ]),
    fill: false,
  },
  invoice_print_format: {
    list: fromErpnext("Print Format", [
      ["doc_type", "=", "Sales Invoice"],
      ["disabled", "=", 0],
      ["raw_printing", "=", 0],
    ]),
    fill: false,
  },
}
