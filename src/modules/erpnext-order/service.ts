import type { InferTypeOf } from "@medusajs/framework/types"
import { MedusaService } from "@medusajs/framework/utils"
import { ErpnextOrderLink } from "./models/order-link"
import { ErpnextPartyLink } from "./models/party-link"
import type { OrderState, Party, PartyLink } from "./types"

export type OrderLink = Omit<InferTypeOf<typeof ErpnextOrderLink>, "state"> & { state: OrderState | null }

export default class ErpnextOrderModuleService extends MedusaService({ ErpnextOrderLink, ErpnextPartyLink }) {
  async findOrderLink(id: string): Promise<OrderLink | null> {
    const [link] = await this.listErpnextOrderLinks({ id })
    return (link as OrderLink | undefined) ?? null
  }

  async markHandled(id: string, recordId: string): Promise<void> {
    const { handled } = await this.retrieveErpnextOrderLink(id)
    await this.updateErpnextOrderLinks({ id, handled: [...handled, recordId] })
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
