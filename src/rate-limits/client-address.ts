import type { IncomingMessage } from "node:http"
import { isIPv6 } from "node:net"
import proxyaddr from "proxy-addr"

export type Trust = (address: string, hop: number) => boolean

/** Some proxies write the port too, which differs from one request to the next. */
function withoutPort(address: string): string {
  return /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? /^([\d.]+):\d+$/.exec(address)?.[1] ?? address
}

/** The nearest hop that is no trusted proxy. Express's `req.ip` will not do: Medusa has it believe any first hop. */
export function clientAddress(req: IncomingMessage, trust: Trust): string {
  return withoutPort(proxyaddr(req, (hop, index) => Boolean(hop) && trust(withoutPort(hop), index)) ?? "")
}

/** One IPv6 connection has a whole /64 to choose from, so that counts as one client. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address
  const [head, tail = []] = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => half.split(":").filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail]
  if (groups.slice(0, 6).join(":") !== "0:0:0:0:0:ffff") return `${groups.slice(0, 4).join(":")}::/64`
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255])
    .join(".")
}
