import type { MedusaContainer } from "@medusajs/framework/types"
import { ERPNEXT_ORDER_MODULE } from "../../modules/erpnext-order"
import type ErpnextOrderModuleService from "../../modules/erpnext-order/service"
import { QUOTE_MODULE } from "../../modules/quote"
import type QuoteModuleService from "../../modules/quote/service"
import type { ErpnextClient } from "../client/client"
import type { ErpnextSettings } from "../registries/settings"
import { clientOf, erpnextOf } from "../resolve"

export function linksOf(container: MedusaContainer): ErpnextOrderModuleService {
  return container.resolve<ErpnextOrderModuleService>(ERPNEXT_ORDER_MODULE)
}

export function quotesOf(container: MedusaContainer): QuoteModuleService {
  return container.resolve<QuoteModuleService>(QUOTE_MODULE)
}

export type Sync = { container: MedusaContainer; client: ErpnextClient; settings: ErpnextSettings }

export async function openSync(container: MedusaContainer): Promise<Sync> {
  return { container, client: await clientOf(container), settings: await erpnextOf(container).getSettings() }
}
