import Medusa, { type FetchArgs } from "@medusajs/js-sdk"
import { headers as requestHeaders } from "next/headers"
import { hopsHeader } from "./client-address"
import { messageOf } from "./log"
import { processState } from "./process-state"
import { configuredPublishableKey, internalBackendUrl } from "./settings"

const READ_TIMEOUT_MS = 15_000
const WRITE_TIMEOUT_MS = 60_000

export type BackendRequest = Pick<FetchArgs, "method" | "query" | "body"> & { headers?: Record<string, string> }

let sdk: Medusa | undefined

function send<Answer>(path: string, request: BackendRequest = {}): Promise<Answer> {
  sdk ??= new Medusa({ baseUrl: internalBackendUrl(), auth: { type: "jwt", jwtTokenStorageMethod: "nostore" } })
  const signal = AbortSignal.timeout(request.method ? WRITE_TIMEOUT_MS : READ_TIMEOUT_MS)
  return sdk.client.fetch<Answer>(path, { ...request, signal, cache: "no-store" })
}

/** The HTTP status of a refused call; undefined when the backend did not answer. */
export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined
}

export function isKeyProblem(error: unknown): boolean {
  return /publishable/i.test(messageOf(error))
}

async function publishableKey(refused?: string): Promise<string> {
  const known = processState<{ key?: string }>("publishable-key", () => ({}))
  const key = configuredPublishableKey() ?? (known.key === refused ? undefined : known.key)
  if (key) return key
  try {
    return (known.key = (await send<{ publishable_key: string }>("/storefront-key")).publishable_key)
  } catch (error) {
    // Without a status, no caller mistakes this for its own product or cart being missing.
    throw statusOf(error) === 404 ? new Error("The store has no publishable key yet.") : error
  }
}

/** For the backend's rate limits, which count only writes. A read may be cached for all, or run outside a request. */
async function forwardedFor({ method }: BackendRequest): Promise<Record<string, string>> {
  const hops = method && (await requestHeaders()).get(hopsHeader())
  return hops ? { "x-forwarded-for": hops } : {}
}

/** Calls the backend as an anonymous visitor. When the key is refused it asks for the current one and tries again. */
export async function backend<Answer>(path: string, request: BackendRequest = {}): Promise<Answer> {
  const headers = { ...request.headers, ...(await forwardedFor(request)) }
  const sendWith = (key: string): Promise<Answer> =>
    send(path, { ...request, headers: { ...headers, "x-publishable-api-key": key } })

  const key = await publishableKey()
  try {
    return await sendWith(key)
  } catch (error) {
    const current = isKeyProblem(error) ? await publishableKey(key) : key
    if (current === key) throw error
    return sendWith(current)
  }
}

/** Turns a 404 into null: `await backend(…).catch(nullIfMissing)`. */
export function nullIfMissing(error: unknown): null {
  if (statusOf(error) === 404) return null
  throw error
}

/** Every entry of a paged list. */
export async function listAll<Name extends string, Item>(
  path: string,
  name: Name,
  { query, headers }: BackendRequest = {},
): Promise<Item[]> {
  const items: Item[] = []
  for (;;) {
    const paging = { limit: 500, offset: items.length }
    const page = await backend<Record<Name, Item[]> & { count: number }>(path, {
      query: { ...query, ...paging },
      headers,
    })
    items.push(...page[name])
    if (page[name].length === 0 || items.length >= page.count) return items
  }
}
