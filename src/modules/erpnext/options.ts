import { MedusaError } from "@medusajs/framework/utils"

export type ErpnextOptions = {
  /** The site's origin. The connector is off unless this and the next three are all given. */
  url?: string
  apiKey?: string
  apiSecret?: string
  /** Signs ERPNext's webhooks. Any long random text; set-up stores it in ERPNext. */
  webhookSecret?: string
  /** Where ERPNext reaches this backend. Default: `backendUrl`. */
  webhookOrigin?: string
  /** Default: `0 1 * * *`, in the server's time zone. */
  nightlySchedule?: string
  /** Default: every five minutes. */
  pollSchedule?: string
  /** How long ERPNext may take to answer. Default: 30,000. */
  timeoutMs?: number
  /** The first pause before a request is repeated. It doubles each time. Default: 500. */
  retryDelayMs?: number
}

const CONNECTION_OPTIONS = ["url", "apiKey", "apiSecret", "webhookSecret"] as const

export type Connection = ErpnextOptions & Record<(typeof CONNECTION_OPTIONS)[number] | "webhookOrigin", string>

/** Null when the connector is off. A part of the options is an error. */
export function toConnection(options: ErpnextOptions, backendUrl: string): Connection | null {
  const { url, apiKey, apiSecret, webhookSecret, webhookOrigin = backendUrl } = options
  if (url && apiKey && apiSecret && webhookSecret) {
    return { ...options, url, apiKey, apiSecret, webhookSecret, webhookOrigin }
  }
  const missing = CONNECTION_OPTIONS.filter((name) => !options[name])
  if (missing.length === CONNECTION_OPTIONS.length) return null
  throw new MedusaError(MedusaError.Types.INVALID_ARGUMENT, `The erpnext option also needs: ${missing.join(", ")}.`)
}
