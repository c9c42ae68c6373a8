import type { MedusaContainer } from "@medusajs/framework/types"
import { ERPNEXT_MODULE } from "../modules/erpnext"
import type ErpnextModuleService from "../modules/erpnext/service"
import type { ErpnextClient } from "./client/client"

export function erpnextOf(container: MedusaContainer): ErpnextModuleService {
  return container.resolve<ErpnextModuleService>(ERPNEXT_MODULE)
}

/** Throws a readable error while the connector is off. */
export function clientOf(container: MedusaContainer): Promise<ErpnextClient> {
  return erpnextOf(container).getClient()
}
