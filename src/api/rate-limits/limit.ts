import type { MedusaNextFunction, MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import proxyaddr from "proxy-addr"
import { messageOf } from "../../helpers/message-of"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { countAttempt, forgiveOwner, rememberOwner } from "../../rate-limits/attempts"
import { clientAddress, networkOf } from "../../rate-limits/client-address"
import { countersOf } from "../../rate-limits/counters"
import type { LimitName } from "../../rate-limits/limits"
import { warnOfProxy } from "../../rate-limits/warn-of-proxy"

export type LimitedRequest = MedusaStoreRequest<Record<string, unknown> | undefined>
type Middleware = (req: LimitedRequest, res: MedusaResponse, next: MedusaNextFunction) => Promise<void>

type Rule = {
  account?: (req: LimitedRequest) => string | undefined
  /** How many attempts the request is. Default: 1. */
  points?: (req: LimitedRequest) => number
  /** Only a refused request counts, and one that succeeds shows that the client owns the account. */
  isCredential?: boolean
}

const trust = proxyaddr.compile(configuredOptions().trustedProxies)

function aside(req: LimitedRequest, work: Promise<unknown>): void {
  const logger = req.scope.resolve(ContainerRegistrationKeys.LOGGER)
  work.catch((error: unknown) => logger.warn(`The rate limits could not be updated: ${messageOf(error)}`))
}

function refuse(res: MedusaResponse, seconds: number): void {
  const minutes = Math.ceil(seconds / 60)
  res.set("Retry-After", String(seconds)).append("Access-Control-Expose-Headers", "Retry-After")
  // Medusa's admin and the storefront show this sentence as it is.
  const message = `Too many attempts. Try again in ${minutes === 1 ? "a minute" : `${minutes} minutes`}.`
  res.status(429).json({ type: "too_many_requests", message })
}

export function limit(name: LimitName, rule: Rule = {}): Middleware {
  return async (req, res, next) => {
    const points = rule.points?.(req) ?? 1
    if (!points) return next()
    const address = clientAddress(req, trust)
    const attempt = { client: networkOf(address), account: rule.account?.(req), points }
    const counters = await countersOf(req.scope)
    const verdict = await countAttempt(counters, name, attempt)
    if (!verdict.isAllowed) {
      if (verdict.by === "client") aside(req, warnOfProxy(req.scope, address, trust))
      return refuse(res, verdict.retryAfter)
    }
    res.once("finish", () => {
      if (!rule.isCredential || res.statusCode >= 400) return
      aside(req, Promise.all([verdict.takeBack(), attempt.account && rememberOwner(counters, attempt)]))
    })
    next()
  }
}

/** For a request that only the account's owner can make succeed. */
export function forgive(account: NonNullable<Rule["account"]>): Middleware {
  return async (req, res, next) => {
    const attempt = { client: networkOf(clientAddress(req, trust)), account: account(req) }
    const counters = await countersOf(req.scope)
    res.once("finish", () => {
      if (attempt.account && res.statusCode < 400) aside(req, forgiveOwner(counters, attempt))
    })
    next()
  }
}
