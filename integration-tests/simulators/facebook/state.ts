import type { IncomingMessage, ServerResponse } from "node:http"

export type Person = { id: string; first_name: string; last_name: string; email?: string }

export type FacebookApp = { clientId: string; clientSecret: string; redirectUris: string[] }

export type Grant = { person: Person; sharesEmail: boolean }
export type IssuedCode = Grant & { redirectUri: string; expiresAt: number; used: boolean }

/** Stands in for the next answer of the exchange or of the profile. */
export type Fault = { at: "exchange" | "profile" } & (
  { kind: "graph_error"; code: number; subcode?: number } | { kind: "html" | "hang" | "drop" | "empty" }
)

export type World = {
  app: FacebookApp
  people: Person[]
  /** Who declined to share their email. Facebook asks them again only with `auth_type=rerequest`. */
  declinedEmail: Set<string>
  codes: Map<string, IssuedCode>
  tokens: Map<string, Grant>
  faults: Fault[]
  /** The method and URL of every request. */
  requests: string[]
}

export type Exchange = { world: World; req: IncomingMessage; res: ServerResponse; params: URLSearchParams }
