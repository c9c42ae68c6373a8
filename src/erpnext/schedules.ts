import { configManager } from "@medusajs/framework/config"
import { ERPNEXT_MODULE } from "../modules/erpnext"
import { DEFAULT_SCHEDULES, type ErpnextOptions } from "../modules/erpnext/options"

/** A job's schedule is read when its file loads, before there is a container to ask. */
export function scheduleOf(name: keyof typeof DEFAULT_SCHEDULES): string {
  const declared = configManager.config?.modules?.[ERPNEXT_MODULE] as { options?: ErpnextOptions } | undefined
  return declared?.options?.[name] ?? DEFAULT_SCHEDULES[name]
}
