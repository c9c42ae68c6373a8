import type { MedusaContainer } from "@medusajs/framework/types"
import { ERPNEXT_MODULE } from "../modules/erpnext"
import { ERPNEXT_ORDER_MODULE } from "../modules/erpnext-order"
import type ErpnextOrderModuleService from "../modules/erpnext-order/service"
import type { Connection } from "../modules/erpnext/options"
import type ErpnextModuleService from "../modules/erpnext/service"
import type { ErpnextSettings } from "../modules/erpnext/settings"
import { QUOTE_MODULE } from "../modules/quote"
import type QuoteModuleService from "../modules/quote/service"
import { ErpnextClient } from "./client/client"

export const erpnextOf = (container: MedusaContainer): ErpnextModuleService => container.resolve(ERPNEXT_MODULE)
export const linksOf = (container: MedusaContainer): ErpnextOrderModuleService =>
  container.resolve(ERPNEXT_ORDER_MODULE)
export const quotesOf = (container: MedusaContainer): QuoteModuleService => container.resolve(QUOTE_MODULE)

const clients = new WeakMap<Connection, ErpnextClient>()

/** Throws a readable error while the connector is off. */
export async function clientOf(container: MedusaContainer): Promise<ErpnextClient> {
  const connection = await erpnextOf(container).getConnection()
  if (!clients.has(connection)) clients.set(connection, new ErpnextClient(connection))
  return clients.get(connection)!
}

type Doc = Record<string, unknown>

/** Gives a new document as it is to be sent, with a host's changes. */
export type Customize = (doctype: string, document: Doc) => Promise<Doc>

export type Connector = { container: MedusaContainer; client: ErpnextClient; settings: ErpnextSettings }
export type Sync = Connector & { customize: Customize }

export async function openConnector(container: MedusaContainer): Promise<Connector> {
  return { container, client: await clientOf(container), settings: await erpnextOf(container).getSettings() }
}
