import { isReturnPath } from "./shared"

export type Query = Promise<Record<string, string | string[] | undefined>>

// Returning to one of these would send a signed-in shopper round in a circle.
const ENTRANCES = /^(?:\/[a-z]{2})?\/(?:auth|account\/(?:sign-in|register|two-step|email|\w+-password))(?:[/?#]|$)/

/** The page to open after signing in, if it is one of this shop's. */
export function returnPath(value: unknown): string | undefined {
  return isReturnPath(value) && !ENTRANCES.test(value) ? value : undefined
}

export function withQuery(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]))
  return given.length ? `${path}?${new URLSearchParams(given)}` : path
}
