import { reasonOf, type FacebookFailureReason } from "./facebook-failures"

const UNREACHABLE = "The shop could not be reached. Try again in a moment."

type ClientInit = { method: string; headers: Record<string, string>; body?: Record<string, unknown> }

/** The part of `@medusajs/js-sdk`'s client that the helpers use. */
export type MedusaClient = { fetch<Answer>(path: string, init: ClientInit): Promise<Answer> }

export type TransportOptions = {
  /** The backend. Leave it out when the storefront shares its origin, or when `client` is given. */
  baseUrl?: string
  publishableApiKey?: string
  /** Another name for `publishableApiKey`. */
  publishableKey?: string
  headers?: Record<string, string>
  /** A Medusa SDK instance, or its `client`. */
  client?: MedusaClient | { client: MedusaClient }
  fetchImpl?: typeof fetch
}

export type ClientRequest = <Answer>(path: string, body: Record<string, unknown>) => Promise<Answer>

export class FacebookAuthError extends Error {
  name = "FacebookAuthError"
  readonly reason: FacebookFailureReason

  constructor(message: string) {
    super(message)
    this.reason = reasonOf(message) ?? "unavailable"
  }
}

export function normalizeBaseUrl(baseUrl = ""): string {
  return baseUrl.trim().replace(/\/+$/, "")
}

export function buildHeaders(options: TransportOptions = {}): Record<string, string> {
  const key = options.publishableApiKey ?? options.publishableKey
  const extra = Object.entries(options.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value])
  return {
    accept: "application/json",
    "content-type": "application/json",
    ...(key && { "x-publishable-api-key": key }),
    ...Object.fromEntries(extra),
  }
}

/** A function that posts JSON to the backend, through the SDK's client when there is one. */
export function getClientRequest(options: TransportOptions = {}): ClientRequest {
  const headers = buildHeaders(options)
  const client = options.client && ("client" in options.client ? options.client.client : options.client)
  if (client) {
    return async (path, body) => {
      try {
        return await client.fetch(path, { method: "POST", headers, body })
      } catch (error) {
        const { status, message } = error as Error & { status?: number }
        throw new FacebookAuthError(status ? message : UNREACHABLE)
      }
    }
  }

  const send = options.fetchImpl ?? fetch
  return async (path, body) => {
    const init = { method: "POST", headers, body: JSON.stringify(body) }
    const response = await send(normalizeBaseUrl(options.baseUrl) + path, init).catch(() => undefined)
    const answer = await response?.json().catch(() => undefined)
    if (response?.ok && answer) return answer
    throw new FacebookAuthError(answer?.message ?? UNREACHABLE)
  }
}
