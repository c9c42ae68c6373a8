import { distinct } from "../../helpers/lists"
import { messageOf } from "../../helpers/message-of"
import type { Synced } from "./apply/batch"
import { hasAllPictures, type Pictures } from "./apply/pictures"
import { STILL_RESERVED } from "./apply/retire"
import type { Problem } from "./item-problems"
import type { SyncContext } from "./read/context"
import type { Family } from "./read/documents"
import { resetSkips } from "./write-back/reset-skips"

/** Completes a synced product's links, and says what the merchant should know about it. */
export async function finishListing(
  context: SyncContext,
  family: Family,
  synced: Synced,
  pictures: Pictures,
): Promise<Problem | null> {
  const { task } = synced.plan
  const { wanted } = task
  const lostPictures = distinct(wanted.pictures.map((address) => pictures.problems.get(address)))
  const refusal = context.dryRun
    ? undefined
    : await resetSkips(context, family, task, synced.links).catch((error) => error)
  const [mainLink] = synced.links
  const { refusedBarcodes } = synced.plan
  if (mainLink && !synced.needsRecheck && !refusedBarcodes.length && hasAllPictures(task, pictures) && !refusal)
    mainLink.fingerprint = task.fingerprint

  const warnings = lostPictures.map((message) => ({
    message,
    advice: "Attach a public picture in ERPNext, then retry.",
  }))
  if (wanted.published && wanted.variants.every((variant) => !variant.prices.length)) {
    const message = `It has no price in ${context.priceList.name}, so it is not for sale.`
    warnings.push({ message, advice: "Add an Item Price in its stock unit, without a customer." })
  }
  if (wanted.tax_rule === "impossible" && family.listing.published) {
    const message = "It is a draft, because the shop cannot charge the tax that ERPNext has for it."
    warnings.push({ message, advice: "Give all of its variants one Item Tax Template, with one rate for sales." })
  }
  for (const message of refusedBarcodes) warnings.push({ message, advice: "Take it from one of the two, then retry." })
  for (const code of synced.keptVariants)
    warnings.push({ ...STILL_RESERVED, message: `${code}: ${STILL_RESERVED.message}` })
  if (refusal) {
    const message = `Its saves are skipped, and the box that says so could not be unticked: ${messageOf(refusal)}`
    warnings.push({ message, advice: "Untick it in ERPNext." })
  }
  if (!warnings.length) return null
  return {
    ...{
      listing: wanted.listing,
      title: `${wanted.title} (${wanted.item_code})`,
      product_id: mainLink?.product_id,
      severity: "warning",
    },
    error: warnings.map(({ message }) => message).join("\n"),
    advice: distinct(warnings.map(({ advice }) => advice)).join(" "),
  }
}
