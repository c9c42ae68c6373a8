export type Params = Record<string, string | undefined>

/** A request's query and body as one. The query parser can also deliver arrays and objects, which are left out. */
export function readParams({ query, body }: { query?: unknown; body?: unknown }): Params {
  const entries = [query, body].flatMap((part) => (part && typeof part === "object" ? Object.entries(part) : []))
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "string" && value))
}
