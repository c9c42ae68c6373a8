import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { isSafeImageUrl } from "../design/safe-values"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { findMailOptions } from "../providers/mail/options"

export type MailLinks = { storefrontUrl: string; adminUrl: string }

/** Where links in mail lead. */
export function mailLinks(container: MedusaContainer): MailLinks {
  const { storefrontUrl, backendUrl } = configuredOptions()
  const { admin } = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  const own = findMailOptions(container)
  return {
    storefrontUrl: own?.storefrontUrl ?? storefrontUrl,
    adminUrl: own?.adminUrl ?? backendUrl + (admin?.path ?? "/app").replace(/\/$/, ""),
  }
}

/** A path is one of the backend's, as it is in the storefront. */
export function imageAddress(source: string | null | undefined): string | null {
  if (!source || !isSafeImageUrl(source)) return null
  return /^https?:/i.test(source) ? source : `${configuredOptions().backendUrl}/${source.replace(/^\//, "")}`
}
