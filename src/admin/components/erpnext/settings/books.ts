import type { Views } from "./view"

export const BOOK_VIEWS: Views = {
  invoice_on: { options: ["paid", "shipped", "never"] },
  book_deliveries: {},
  book_refunds: {},
  book_returns: {},
  damaged_warehouse: { optional: true, shownIf: (settings) => settings.book_returns },
  book_edits: {},
  book_cancellations: {},
  book_on_event_date: {},
  take_returns: {},
  offer_refunds: {},
  invoice_downloads: {},
  invoice_print_format: { optional: true, shownIf: (settings) => settings.invoice_downloads },
}
