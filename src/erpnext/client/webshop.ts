import type { ErpnextSettings } from "../../modules/erpnext/settings"
import type { ErpnextClient } from "./client"
import { isErpnextError } from "./error"
import { named } from "./fields"

/** Website Item belongs to the webshop app, which ERPNext has not included since version 15. */
export async function hasWebshop(client: ErpnextClient): Promise<boolean> {
  try {
    return Boolean(await client.list("Website Item", named, { limit: 1 }))
  } catch (error) {
    if (isErpnextError(error, "DoesNotExistError")) return false
    if (isErpnextError(error, "PermissionError")) return true
    throw error
  }
}

/** Until set-up has chosen the source, the site decides. */
export async function usesWebsiteItems(client: ErpnextClient, { product_source }: ErpnextSettings): Promise<boolean> {
  return product_source ? product_source === "website_items" : hasWebshop(client)
}
