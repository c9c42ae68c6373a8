import type { Booked } from "../../../modules/erpnext-order/types"
import { ErpnextError } from "../../client/error"
import { linksOf, type Sync } from "../../resolve"
import { type Sides, type Standing, toStanding } from "../books/standing"
import type { ShopOrder } from "../read-order"
import { readDocuments } from "../state/read-documents"
import { linkOf } from "../with-order"

/** One order's books while they are brought up to date. They are read again only after a write. */
export class Ledger {
  #sides: Sides | null = null

  constructor(
    readonly sync: Sync,
    readonly order: ShopOrder,
  ) {}

  async read(): Promise<Standing> {
    const { sync, order } = this
    if (this.#sides) return toStanding(this.#sides)
    const [documents, link] = await Promise.all([readDocuments(sync.client, order), linkOf(sync.container, order)])
    if (!documents) throw new ErpnextError("The Sales Order was deleted while it was being read.", { transient: true })
    this.#sides = { order, documents, link, settings: sync.settings }
    return toStanding(this.#sides)
  }

  /** Runs a change to ERPNext, which may have happened even if it fails. */
  async write<Result>(change: () => Promise<Result>): Promise<Result> {
    try {
      return await change()
    } finally {
      this.#sides = null
    }
  }

  async remember(changes: Partial<Booked>): Promise<void> {
    const booked = { ...(await this.read()).booked, ...changes }
    await linksOf(this.sync.container).updateErpnextOrderLinks({ id: this.order.id, booked })
    if (this.#sides) this.#sides.link = { ...this.#sides.link, booked }
  }

  async markHandled(id: string): Promise<void> {
    await linksOf(this.sync.container).markHandled(this.order.id, id)
    if (this.#sides) this.#sides.link = { ...this.#sides.link, handled: [...this.#sides.link.handled, id] }
  }

  /** Does what `plan` finds, one thing at a time and each from a fresh reading, until it finds nothing. */
  async work<Plan>(
    plan: (standing: Standing) => Plan | null | undefined,
    apply: (planned: Plan, standing: Standing) => Promise<unknown>,
  ): Promise<void> {
    for (let last = ""; ;) {
      const standing = await this.read()
      const planned = plan(standing)
      if (!planned) return
      // A script on the site could undo each write, and would get documents without end.
      if (last === (last = JSON.stringify(planned))) {
        throw new ErpnextError("ERPNext accepted a change to this order's documents, but does not show it.", {
          advice: "Check whether a script or an app on the site changes them, then retry.",
        })
      }
      await this.write(() => apply(planned, standing))
    }
  }
}
