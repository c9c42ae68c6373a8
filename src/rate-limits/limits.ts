export type Allowance = { points: number; seconds: number }

/**
 * `account` is what is aimed at: an email, an order or a cart. Where strangers can name it, `pair` (one client at one
 * account) is at most half of it, so that one client cannot use up the owner's attempts.
 */
export type Limit = { pair?: Allowance; client: Allowance; account?: Allowance }

const per = (points: number, minutes: number): Allowance => ({ points, seconds: minutes * 60 })

const MAILING: Limit = { pair: per(5, 10), client: per(20, 10), account: per(10, 10) }

export const LIMITS = {
  "sign-in": { pair: per(10, 10), client: per(30, 10), account: per(20, 5) },
  "second-factor": { client: per(30, 10), account: per(10, 10) },
  registration: MAILING,
  "password-reset": MAILING,
  "order-lookup": MAILING,
  "verification-mail": { client: per(20, 10), account: per(5, 10) },
  "verification-link": { client: per(20, 10) },
  "return-request": { client: per(20, 10), account: per(10, 10) },
  "invoice-download": { client: per(20, 10), account: per(10, 10) },
  "promotion-code": { client: per(40, 10), account: per(20, 10) },
  payment: { client: per(40, 10), account: per(20, 10) },
  "payment-check": { client: per(240, 10), account: per(120, 10) },
} satisfies Record<string, Limit>

export type LimitName = keyof typeof LIMITS

/** For how long a client that proved to own an account is spared that account's limit. */
export const KNOWN_CLIENT = per(1, 14 * 24 * 60)
