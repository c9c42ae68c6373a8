import { createHash } from "node:crypto"
import type { RateLimiterAbstract } from "rate-limiter-flexible"
import type { Counters } from "./counters"
import { KNOWN_CLIENT, type Limit, type LimitName, LIMITS } from "./limits"

/** `account` is as it was typed. */
export type Attempt = { client: string; account?: string; points?: number }

export type Verdict =
  { isAllowed: true; takeBack: () => Promise<unknown> } | { isAllowed: false; by: keyof Limit; retryAfter: number }

type Tally = { by: keyof Limit; counter: RateLimiterAbstract; key: string }

// Redis holds neither an email nor an address, and a key's length does not depend on the request.
const keyOf = (...parts: string[]): string => createHash("sha256").update(JSON.stringify(parts)).digest("base64url")

const spelledAlike = (account: string): string => account.normalize("NFKC").replace(/\s/g, "").toLowerCase()

function talliesOf(counters: Counters, name: LimitName, { client, account }: Attempt): Tally[] {
  const limit: Limit = LIMITS[name]
  const subject = account && spelledAlike(account)
  const keys = { pair: subject && keyOf(subject, client), client: keyOf(client), account: subject && keyOf(subject) }
  return (["pair", "client", "account"] as const).flatMap((by) => {
    const [allowance, key] = [limit[by], keys[by]]
    return allowance && key ? [{ by, key, counter: counters(`${name}:${by}`, allowance) }] : []
  })
}

// By the exact spelling: Medusa lets anyone register "Buyer@example.com" beside "buyer@example.com".
const knownKey = ({ client, account = "" }: Attempt): string => keyOf(account, client)

/** Counts before the request is handled, so that many at once cannot slip through. A refused one counts nowhere. */
export async function countAttempt(counters: Counters, name: LimitName, attempt: Attempt): Promise<Verdict> {
  const { points = 1 } = attempt
  const counted: Tally[] = []
  const takeBack = (): Promise<unknown> => Promise.all(counted.map(({ counter, key }) => counter.reward(key, points)))
  const isKnown = (): Promise<unknown> => counters("known", KNOWN_CLIENT).get(knownKey(attempt))

  for (const tally of talliesOf(counters, name, attempt)) {
    const { by, counter, key } = tally
    const { consumedPoints, msBeforeNext } = await counter.penalty(key, points)
    counted.push(tally)
    if (consumedPoints <= counter.points || (by === "account" && (await isKnown()))) continue
    await takeBack()
    return { isAllowed: false, by, retryAfter: Math.max(1, Math.ceil(msBeforeNext / 1000)) }
  }
  return { isAllowed: true, takeBack }
}

/** The client has shown that it owns the account, so what others try no longer keeps it out. */
export async function rememberOwner(counters: Counters, attempt: Attempt): Promise<void> {
  await counters("known", KNOWN_CLIENT).set(knownKey(attempt), 1, KNOWN_CLIENT.seconds)
}

/** Whoever guessed at their own password and then reset it can sign in at once. */
export async function forgiveOwner(counters: Counters, attempt: Attempt): Promise<void> {
  const pairs = talliesOf(counters, "sign-in", attempt).filter(({ by }) => by === "pair")
  await Promise.all([rememberOwner(counters, attempt), ...pairs.map(({ counter, key }) => counter.delete(key))])
}
