import axios, { type AxiosError, type AxiosRequestConfig, type AxiosResponse, isAxiosError } from "axios"
import axiosRetry, { retryAfter } from "axios-retry"
import { toRefusal, toSilence } from "./error"

export type TransportOptions = {
  url: string
  apiKey: string
  apiSecret: string
  timeoutMs?: number
  retryDelayMs?: number
}

/** `repeatable` says that sending it twice does no harm. Nothing else is ever sent again. */
export type Send = (request: AxiosRequestConfig & { repeatable: boolean }) => Promise<AxiosResponse<unknown>>

const RETRIES = 3
const LONGEST_WAIT_MS = 65_000
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504, 508]

function isTemporary(error: AxiosError): boolean {
  if (!error.response || error.response.status < 300) return true
  return PASSING_STATUSES.includes(error.response.status) && retryAfter(error) <= LONGEST_WAIT_MS
}

/** `onReply` sees the headers of every answer, refusals included. */
export function createTransport(options: TransportOptions, onReply: (response: AxiosResponse) => void): Send {
  const { url, apiKey, apiSecret, timeoutMs = 30_000, retryDelayMs = 500 } = options
  const http = axios.create({
    baseURL: url,
    allowAbsoluteUrls: false,
    timeout: timeoutMs,
    // A redirect would turn a write into a read, or carry the key elsewhere.
    maxRedirects: 0,
    headers: { Accept: "application/json", Authorization: `token ${apiKey}:${apiSecret}` },
  })
  axiosRetry(http, {
    shouldResetTimeout: true,
    retryCondition: isTemporary,
    retryDelay: (count, error) =>
      Math.max(retryAfter(error), retryDelayMs * 2 ** (count - 1) * (1 + Math.random() / 4)),
  })

  return async ({ repeatable, ...request }) => {
    try {
      const response = await http.request({ ...request, "axios-retry": { retries: repeatable ? RETRIES : 0 } })
      onReply(response)
      return response
    } catch (error) {
      if (!isAxiosError(error)) throw error
      // A success status with an error means that the connection broke during the body.
      if (!error.response || error.response.status < 300) throw toSilence(url, error.code)
      onReply(error.response)
      throw toRefusal(error.response.status, error.response.data, retryAfter(error) || undefined)
    }
  }
}
