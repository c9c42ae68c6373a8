import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import proxyaddr from "proxy-addr"
import { alertMerchant } from "../mail/alert-merchant"
import type { Trust } from "./client-address"

const isPrivate = proxyaddr.compile(["loopback", "linklocal", "uniquelocal"])
const named = new Set<string>()
const NAME_AT_MOST = 10

/** Behind a proxy that is not trusted, all shoppers are one client and share its limits. */
export async function warnOfProxy(container: MedusaContainer, address: string, trust: Trust): Promise<void> {
  if (!isPrivate(address, 0) || trust(address, 0) || named.has(address) || named.size >= NAME_AT_MOST) return
  named.add(address)
  const message = `The shop is refusing requests from ${address}, which made too many. If that address is your proxy or your storefront, this keeps real shoppers out: add it to TRUSTED_PROXIES and restart the shop.`
  container.resolve(ContainerRegistrationKeys.LOGGER).warn(message)
  await alertMerchant(container, { key: `untrusted-proxy:${address}`, message, path: "/settings" })
}
