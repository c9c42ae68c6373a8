import proxyaddr from "proxy-addr"
import { z } from "zod"

const MESSAGE = "must be addresses or ranges such as 10.0.0.0/8, or loopback, linklocal or uniquelocal"

function isRange(value: string): boolean {
  try {
    return Boolean(proxyaddr.compile(value))
  } catch {
    return false
  }
}

export const trustedProxy = z.string(MESSAGE).trim().refine(isRange, MESSAGE)
