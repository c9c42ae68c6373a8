import type { ErpnextSettings } from "../../modules/erpnext/settings"

/** The stock units of an Item that the shop does not offer, given the Item's own Safety Stock. */
export type KeptOf = (safetyStock: number) => number

export function keptStock(settings: Pick<ErpnextSettings, "safety_stock" | "item_safety_stock">): KeptOf {
  return (own) => Math.max(settings.safety_stock, settings.item_safety_stock ? own : 0)
}
