import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import pLimit from "p-limit"
import type { ErpnextClient } from "../client/client"
import { ErpnextError, isErpnextError, isOutage } from "../client/error"
import { text } from "../client/fields"
import { clearFailures, PRINTING, recordFailure } from "../failures"
import { readOrder, type ShopOrder } from "../orders/read-order"
import { readDocuments } from "../orders/state/read-documents"
import { openConnector } from "../resolve"
import { ALL } from "../tasks"

const DOCTYPE = "Sales Invoice"
const invoice = z.object({ docstatus: z.number(), language: text, items: z.array(z.unknown()) })

/** Printing keeps one of the site's few web workers busy, and its staff need the others. */
const inTurn = pLimit(1)

/** Null unless it is submitted and every row is this order's, as ERPNext has it now. */
async function readOwn(
  client: ErpnextClient,
  order: ShopOrder,
  name: string,
): Promise<z.output<typeof invoice> | null> {
  const own = (await readDocuments(client, order))?.invoices.find((each) => each.name === name)
  const whole = own && (await client.get(DOCTYPE, name, invoice))
  return whole?.docstatus === 1 && whole.items.length === own?.rows.length ? whole : null
}

async function tellMerchant(container: MedusaContainer, docname: string, error: unknown): Promise<never> {
  if (isErpnextError(error) && !isOutage(error)) {
    await recordFailure(container, {
      ...{ kind: PRINTING, key: ALL, title: "Invoice downloads", doctype: DOCTYPE, docname, retry: false },
      error: `A customer could not download ${docname}: ${error.message}`,
      advice:
        "Open it in ERPNext and choose Print, then PDF. If that fails too, the site cannot make PDFs, and its host " +
        "can mend that. Otherwise choose another Print Format in the settings.",
    })
  }
  throw error
}

/** Null if it is not the order's to see. Throws an ErpnextError when ERPNext cannot print it. */
export async function printInvoice(container: MedusaContainer, orderId: string, name: string): Promise<Buffer | null> {
  const [{ client, settings }, order] = await Promise.all([openConnector(container), readOrder(container, orderId)])
  const own = order && (await readOwn(client, order, name))
  if (!own) return null
  if (!client.hasTimeToSpare()) throw new ErpnextError("The rest of today's allowance is left to the site's staff.")
  const look = { format: settings.invoice_print_format, language: own.language }
  const pdf = await inTurn(() => client.print(DOCTYPE, name, look)).catch((error) =>
    tellMerchant(container, name, error),
  )
  await clearFailures(container, PRINTING, ALL)
  return pdf
}
