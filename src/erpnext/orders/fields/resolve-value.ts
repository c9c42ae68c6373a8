import type { ErpnextClient } from "../../client/client"
import { findLink } from "../../client/links"
import type { DocField } from "../../client/meta"
import { fitValue, type Fitted, kindOf } from "./values"

/** As `fitValue`, and a link must lead to a document. */
export async function resolveValue(client: ErpnextClient, field: DocField, given: unknown): Promise<Fitted> {
  const fitted = fitValue(field, given)
  if (fitted.needs !== undefined || kindOf(field) !== "link") return fitted
  const name = await findLink(client, field.options ?? "", String(fitted.value))
  return name ? { value: name } : { needs: `the name of an existing ${field.options}` }
}
