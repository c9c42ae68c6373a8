import type { MedusaContainer } from "@medusajs/framework/types"
import { createProductsWorkflow, createProductVariantsWorkflow } from "@medusajs/medusa/core-flows"

type Outcome = {
  errors: { action: string; error: unknown }[]
  transaction: { getContext(): { invoke: Record<string, unknown> } }
}

/** A hook without a handler answers NOOP. Anything else counts as a handler, so a change in Medusa only costs speed. */
function hasHandler({ errors: [failure], transaction }: Outcome, hook: string): boolean {
  if (failure && failure.action !== hook) throw failure.error
  const answer = transaction.getContext().invoke[hook] as { output?: { output?: unknown } } | undefined
  return answer?.output?.output !== Symbol.for("NOOP")
}

let isHandled = false

/** Medusa does not say whether a hook has a handler, so the workflows run without products. A handler sees that once. */
export async function hasProductHooks(container: MedusaContainer): Promise<boolean> {
  const throwOnError = false
  isHandled ||=
    hasHandler(
      await createProductVariantsWorkflow(container).run({ input: { product_variants: [] }, throwOnError }),
      "productVariantsCreated",
    ) ||
    hasHandler(
      await createProductsWorkflow(container).run({ input: { products: [] }, throwOnError }),
      "productsCreated",
    )
  return isHandled
}
