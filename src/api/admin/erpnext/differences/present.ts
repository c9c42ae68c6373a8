import { deskUrl } from "../../../../erpnext/client/client"
import type { AdminComparison, Comparison } from "../../../../erpnext/reconcile/types"

export function presentComparison(comparison: Comparison, siteUrl: string | null): AdminComparison {
  const differences = comparison.differences.map((each) => {
    const { document } = each.cause
    return { ...each, erpnext_url: siteUrl && document && deskUrl(siteUrl, document.doctype, document.name) }
  })
  return { ...comparison, differences }
}
