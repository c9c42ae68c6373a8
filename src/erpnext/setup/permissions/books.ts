import { booksCorrections } from "../../../modules/erpnext/settings/books"
import type { Permission } from "../../admin-api"
import { need } from "./need"

const BOOK: Permission["needs"] = ["create", "write", "submit", "delete"]
const when = (neededIf: Permission["neededIf"], needs: Permission[]): Permission[] =>
  needs.map((each) => ({ ...each, neededIf }))

export const BOOK_PERMISSIONS: Permission[] = [
  ...when(
    (settings) => settings.invoice_on !== "never" || booksCorrections(settings),
    need("make invoices and credit notes", "Accounts Manager", BOOK, "Sales Invoice"),
  ),
  ...when(
    (settings) => settings.book_deliveries || settings.book_returns,
    need("book shipments and returns", "Stock User", BOOK, "Delivery Note"),
  ),
  ...when(
    booksCorrections,
    need(
      "set payments and credit notes against invoices",
      "Accounts User",
      ["create", "submit"],
      "Journal Entry",
      "Unreconcile Payment",
    ),
  ),
  ...when(
    (settings) => settings.book_returns && !settings.damaged_warehouse,
    need("add the warehouse for damaged returns", "Item Manager", ["create"], "Warehouse"),
  ),
]
