import type { Values } from "./types"

/** `doctype` is that of the path or of the arguments. `writes` is false for a GET and for the methods that only read. */
export type SeenRequest = { method: string; path: string; doctype?: string; args: Values; writes: boolean }

export type Fault = {
  /** Default: every request. */
  when?: (request: SeenRequest) => boolean
  /** Matching requests to let through first. */
  skip?: number
  /** Default: 1. */
  times?: number
  /** Answers with this status instead. 401, 403, 429 and 503 get Frappe's own body unless `body` is given. */
  status?: number
  body?: unknown
  headers?: Record<string, string>
  /** Cuts the connection, before the request has taken effect or after it. */
  drop?: "before" | "after"
  /** Awaited first: a pause, or a change to the site in the middle of a run. */
  before?: () => unknown
}

export const FAULT_TYPES: Record<number, string> = {
  401: "AuthenticationError",
  403: "PermissionError",
  429: "TooManyRequestsError",
  503: "SessionStopped",
}

export function takeFault(faults: Fault[], request: SeenRequest): Fault | undefined {
  for (const fault of faults) {
    if ((fault.times ?? 1) <= 0 || (fault.when && !fault.when(request))) continue
    if (fault.skip) {
      fault.skip--
      continue
    }
    fault.times = (fault.times ?? 1) - 1
    return fault
  }
}
