import { isDeepStrictEqual } from "node:util"
import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import { wakeWrites } from "../catalogue/write-back/queue-writes"
import { isErpnextError } from "../client/error"
import { retrySales } from "../failures"
import { erpnextOf } from "../resolve"
import { checkSettings } from "./checks/check-site"
import { SETTING_CHOICES } from "./choices"
import { CHOICE_KEYS, unknownName } from "./fill-settings"
import { installFor } from "./install-for"

function takeOnTrust(error: unknown): undefined {
  if (!isErpnextError(error)) throw error
}

/** Saves all of the changes or none. While ERPNext cannot be asked, its names are taken on trust. */
export async function saveSettings(
  container: MedusaContainer,
  changes: Partial<ErpnextSettings>,
): Promise<ErpnextSettings> {
  const erpnext = erpnextOf(container)
  await erpnext.getConnection()
  const before = await erpnext.getSettings()
  const settings = { ...before, ...changes }
  for (const key of CHOICE_KEYS.filter((one) => !isDeepStrictEqual(before[one], settings[one]))) {
    await SETTING_CHOICES[key]?.check?.(container, settings).catch(takeOnTrust)
    const unknown = await unknownName(container, key, settings).catch(takeOnTrust)
    if (unknown === undefined) continue
    throw new MedusaError(
      MedusaError.Types.INVALID_DATA,
      `"${unknown}" is not one of the choices for ${key}. Reload the page and choose again.`,
    )
  }
  if (!isDeepStrictEqual(before, settings)) await installFor(container, before, settings)
  await erpnext.saveSettings(changes)
  if (isDeepStrictEqual(before, settings)) return settings
  await retrySales(container)
  await wakeWrites(container)
  await checkSettings(container)
  return settings
}
