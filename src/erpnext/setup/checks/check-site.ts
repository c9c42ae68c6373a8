import type { MedusaContainer } from "@medusajs/framework/types"
import pLimit from "p-limit"
import { chunks, distinct } from "../../../helpers/lists"
import type { AdminFinding } from "../../admin-api"
import { LISTING_KINDS, noteAllListings, noteListings } from "../../catalogue/note-listings"
import { readContext, type SyncContext } from "../../catalogue/read/context"
import { readGroupTree } from "../../catalogue/read/group-tree"
import { missingAmong } from "../../catalogue/source/listings"
import { noteDamagedTree } from "../../catalogue/repairs/group-tree"
import { explain, isErpnextError, isOutage } from "../../client/error"
import { siteDay } from "../../client/site-time"
import { listFindings } from "../../findings/list"
import { replaceFindings } from "../../findings/store"
import { clientOf, erpnextOf, openConnector } from "../../resolve"
import { BOOK_CHECKS } from "./books"
import { CATALOGUE_CHECKS } from "./catalogue"
import type { Check } from "./check"
import { PRICE_CHECKS } from "./prices"
import { SALES_CHECKS } from "./sales"
import { TAX_CHECKS } from "./taxes"

export const CHECKED_AT = "checked_at"
const LISTINGS = "Items for the shop"

/** A check that cannot be made is itself listed, and what it found before stays. */
async function attempt(container: MedusaContainer, about: string, work: () => Promise<unknown>): Promise<void> {
  const problem = await work().then(
    () => null,
    (error) => (isErpnextError(error) && isOutage(error) ? Promise.reject(error) : explain(error)),
  )
  await replaceFindings(container, "unchecked", problem ? [{ scope: about, title: about, detail: problem }] : [], [
    about,
  ])
}

const CHECKS = [...CATALOGUE_CHECKS, ...PRICE_CHECKS, ...SALES_CHECKS, ...TAX_CHECKS, ...BOOK_CHECKS]

async function runChecks(container: MedusaContainer, wanted: Check[]): Promise<void> {
  const sync = await openConnector(container)
  const site = { ...sync, today: siteDay(await sync.client.clock()) }
  const limit = pLimit(3)
  const checks = wanted.map(({ kind, about, find }) =>
    limit(attempt, container, about, async () => {
      const entries = await find(site)
      // Each listing's own sync adds to "off_sale" too.
      await replaceFindings(container, kind, entries, kind === "off_sale" ? [""] : undefined)
    }),
  )
  const failed = (await Promise.allSettled(checks)).find((result) => result.status === "rejected")
  if (failed) throw failed.reason
}

/** The findings that a change of settings answers. While ERPNext cannot be asked, they wait for the next check. */
export async function checkSettings(container: MedusaContainer): Promise<void> {
  if (!(await erpnextOf(container).getValue(CHECKED_AT))) return
  const checks = CHECKS.filter(({ kind, onSave }) => onSave ?? ["unchosen", "tax_account", "warehouse"].includes(kind))
  await runChecks(container, checks).catch((error) => {
    if (!isErpnextError(error)) throw error
  })
}

/** Looks for what the shop does not follow, apart from the listings, which a sync looks at as it goes. */
async function checkSite(container: MedusaContainer): Promise<void> {
  await runChecks(container, CHECKS)
  await erpnextOf(container).setValue(CHECKED_AT, new Date())
}

/** A listing that never became a product leaves no link by which its deletion would be noticed. */
async function forgetGoneListings(context: SyncContext): Promise<void> {
  const rows = await erpnextOf(context.container).listErpnextFindings({ kind: LISTING_KINDS }, { select: ["scope"] })
  for (const names of chunks(distinct(rows.map((row) => row.scope)), 2000))
    await noteListings(context, await missingAmong(context, names), [])
}

/** After a full run, which has looked at every listing. */
export async function checkAfterRun(context: SyncContext): Promise<void> {
  const { container } = context
  await forgetGoneListings(context)
  await replaceFindings(container, "unchecked", [], [LISTINGS, "Website Items"])
  await checkSite(container)
}

/** For set-up and "Check again". It changes nothing in ERPNext or in the catalogue. */
export async function checkEverything(container: MedusaContainer): Promise<AdminFinding[]> {
  await attempt(container, LISTINGS, async () => {
    await noteDamagedTree(container, await readGroupTree(await clientOf(container)))
    const context = await readContext(container, { dryRun: true })
    await erpnextOf(container).setValue("currency", context.rules.shop.currency)
    await noteAllListings(context)
    await forgetGoneListings(context)
  })
  await checkSite(container)
  return listFindings(container)
}
