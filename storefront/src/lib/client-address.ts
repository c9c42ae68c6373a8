import { processState } from "./process-state"

/** Filled by `watchConnections`. A request from before that has no such header, and nobody outside knows its name. */
export function hopsHeader(): string {
  return processState("hops-header", () => `x-hops-${crypto.randomUUID()}`)
}

const AT_MOST_HOPS = 10

/** What a proxy would send on: the hops that the request names, then the address that it really came from. */
export function withHop(forwarded: string | string[] | undefined, peer: string | undefined): string {
  const hops = [...String(forwarded ?? "").split(","), peer ?? "unknown"].map((hop) => hop.trim().slice(0, 100))
  return hops.filter(Boolean).slice(-AT_MOST_HOPS).join(", ")
}
