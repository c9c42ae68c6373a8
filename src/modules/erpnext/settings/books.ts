import { z } from "@medusajs/framework/zod"
import { choice } from "./fields"

const on = z.boolean().default(true)

/** Which events get a document in ERPNext. A migration turns each off for a shop that was connected before. */
export const bookSettings = {
  invoice_on: z.enum(["paid", "shipped", "never"]).default("paid"),
  book_deliveries: on,
  book_refunds: on,
  book_returns: on,
  /** Edits, exchanges and claims. */
  book_edits: on,
  /** Whether a cancelled order's invoices are credited. Its Sales Order is cancelled either way. */
  book_cancellations: on,
  /** Whether a document that is sent late gets the day of its event. */
  book_on_event_date: on,
  /** For returned units that are damaged. Default: one that the connector makes. */
  damaged_warehouse: choice,
  /** Whether a return made in ERPNext is received in Medusa. */
  take_returns: on,
  /** Whether a credit note by staff offers the merchant its refund. */
  offer_refunds: on,
  /** Whether shoppers can download their invoices. */
  invoice_downloads: on,
  /** Default: the site's own for Sales Invoices. */
  invoice_print_format: choice,
}

type BookSettings = z.output<z.ZodObject<typeof bookSettings>>

export const DAMAGED_WAREHOUSE = "Medusa Damaged Returns"

export const booksCorrections = (settings: BookSettings): boolean =>
  settings.book_refunds || settings.book_returns || settings.book_edits || settings.book_cancellations

export const booksEvents = (settings: BookSettings): boolean =>
  settings.invoice_on !== "never" || settings.book_deliveries || booksCorrections(settings)
