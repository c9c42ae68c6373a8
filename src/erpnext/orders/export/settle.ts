import { z } from "@medusajs/framework/zod"
import { nextPair } from "../books/open-items"
import { readDimensions } from "../dimensions"
import type { Ledger } from "./ledger"

/** Sets the order's own credits against its own debits, with ERPNext's Payment Reconciliation. */
export function settle(ledger: Ledger): Promise<void> {
  const { sync } = ledger
  return ledger.work(
    ({ documents }) => nextPair(documents),
    async ({ credit, debit }, { documents: { order } }) => {
      const owed = { invoice_type: debit.doctype, invoice_number: debit.name }
      const allocation = {
        ...{ ...(await readDimensions(sync)), ...owed },
        ...{ reference_type: credit.doctype, reference_name: credit.name, reference_row: credit.row },
        ...{ amount: credit.amount, unreconciled_amount: credit.amount, allocated_amount: Math.min(credit.amount, debit.amount) },
        ...{ currency: debit.currency, exchange_rate: debit.exchange_rate, difference_amount: 0 },
      }
      const docs = {
        ...{ doctype: "Payment Reconciliation", company: order.company, party_type: "Customer", party: order.customer },
        receivable_payable_account: debit.account,
        ...(credit.account !== debit.account && { default_advance_account: credit.account }),
        ...{ invoices: [{ ...owed, outstanding_amount: debit.amount }], allocation: [allocation] },
      }
      await sync.client.call("run_doc_method", { docs, method: "reconcile" }, z.unknown())
    },
  )
}
