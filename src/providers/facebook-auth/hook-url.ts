import type { FacebookOptions } from "./options"

/** The public address of a hook. Without `backendUrl`, the callback's origin stands in for the backend's. */
export function hookUrl(options: Pick<FacebookOptions, "backendUrl" | "callbackUrl">, path: string): string {
  return `${options.backendUrl ?? new URL(options.callbackUrl).origin}/hooks/facebook/${path}`
}
