import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Context, InferTypeOf } from "@medusajs/framework/types"
import { InjectManager, MedusaContext, MedusaService } from "@medusajs/framework/utils"
import { ErpnextComparison } from "./models/comparison"
import { ErpnextOrderLink } from "./models/order-link"
import { ErpnextOrderRun } from "./models/order-run"
import { ErpnextPartyLink } from "./models/party-link"
import type { Booked, OrderState, Party, PartyLink } from "./types"

/** What credit notes by staff leave to be paid back, in the order's currency. */
export type RefundOffer = { amount: number; credit_notes: string[] }

type JsonColumns = { state: OrderState | null; booked: Booked | null; refund_offer: RefundOffer | null }
export type OrderLink = Omit<InferTypeOf<typeof ErpnextOrderLink>, keyof JsonColumns> & JsonColumns

export type OrderRun = InferTypeOf<typeof ErpnextOrderRun>

type Counted = { span: number; result: string; count: number }

export default class ErpnextOrderModuleService extends MedusaService({
  ErpnextComparison,
  ErpnextOrderLink,
  ErpnextOrderRun,
  ErpnextPartyLink,
}) {
  async findOrderLink(id: string): Promise<OrderLink | null> {
    const [link] = await this.listErpnextOrderLinks({ id })
    return (link as OrderLink | undefined) ?? null
  }

  async markHandled(id: string, recordId: string): Promise<void> {
    const { handled } = await this.retrieveErpnextOrderLink(id)
    await this.updateErpnextOrderLinks({ id, handled: [...handled, recordId] })
  }

  /** Refunded or declined: its credit notes are not offered again. */
  async closeRefundOffer(id: string): Promise<void> {
    const link = await this.findOrderLink(id)
    if (!link?.refund_offer) return
    const handled = [...link.handled, ...link.refund_offer.credit_notes]
    await this.updateErpnextOrderLinks({ id, handled, refund_offer: null })
  }

  /** One statement, so that the nightly run and a button can compare the same order at once. */
  @InjectManager()
  async saveComparisons(
    comparisons: { id: string; differences: unknown[] }[],
    @MedusaContext() context: Context<EntityManager> = {},
  ): Promise<void> {
    const rows = comparisons.map((row) => ({ ...row, differences: JSON.stringify(row.differences) }))
    if (rows.length) await context.manager!.getKnex()("erpnext_comparison").insert(rows).onConflict("id").merge()
  }

  /** By result, and by the span in which the order was placed: 0 is before the first of `starts`. */
  @InjectManager()
  async countComparisons(starts: Date[], @MedusaContext() context: Context<EntityManager> = {}): Promise<Counted[]> {
    const { rows } = await context.manager!.getKnex().raw<{ rows: Counted[] }>(
      `select width_bucket(placed_at, ?::timestamptz[]) as span, result, count(*)::int as count
       from erpnext_comparison group by 1, 2`,
      [starts.map((start) => start.toISOString())],
    )
    return rows
  }

  async findParty(customerId: string | null | undefined): Promise<PartyLink | null> {
    const [link] = customerId ? await this.listErpnextPartyLinks({ id: customerId }) : []
    return link ? { doctype: link.doctype, name: link.name, chosen: link.chosen } : null
  }

  async saveParty(customerId: string, party: Party & Partial<PartyLink>): Promise<void> {
    const row = { id: customerId, chosen: null, ...party }
    await ((await this.findParty(customerId)) ? this.updateErpnextPartyLinks(row) : this.createErpnextPartyLinks(row))
  }
}
