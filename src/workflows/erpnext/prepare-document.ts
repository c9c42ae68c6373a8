import type { MedusaContainer } from "@medusajs/framework/types"
import { createHook, createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { fitDocument } from "../../erpnext/orders/fields/fit-document"
import { type Customize, openConnector, type Sync } from "../../erpnext/resolve"

/** The order or the quote that a document is made for. */
type Source = { order_id?: string; quote_id?: string }
export type PrepareErpnextDocumentInput = Source & { doctype: string; document: Record<string, unknown> }

/** Runs for each document of an order or a quote before it is inserted, after the merchant's own values. */
export const prepareErpnextDocumentWorkflow = createWorkflow(
  "prepare-erpnext-document",
  (input: PrepareErpnextDocumentInput) => {
    const setDocumentFields = createHook("setDocumentFields", input, {
      resultValidator: z.record(z.string(), z.unknown()).optional(),
    })
    const fields = setDocumentFields.getResult()
    const document = transform({ input, fields }, (data) => ({ ...data.input.document, ...data.fields }))
    return new WorkflowResponse(document, { hooks: [setDocumentFields] })
  },
)

export async function openSync(container: MedusaContainer, source: Source): Promise<Sync> {
  const connector = await openConnector(container)
  const customize: Customize = async (doctype, given) => {
    const document = await fitDocument(connector, doctype, given, source.order_id)
    return (await prepareErpnextDocumentWorkflow(container).run({ input: { ...source, doctype, document } })).result
  }
  return { ...connector, customize }
}
