import { type Kind, kind } from "./kind"

export const BOOK_KINDS = {
  closed_books: kind(
    "error",
    "ERPNext takes no bookings for today",
    "The shop goes on selling, and its invoices, payments and deliveries wait under “Failed records” until you retry them.",
  ),
  invoice_currency: kind(
    "warning",
    "Currencies that ERPNext refuses to invoice",
    "The shop sells in these. ERPNext refuses such an invoice for a customer who has nothing in the ledger yet, such as an advance payment.",
  ),
} satisfies Record<string, Kind>
