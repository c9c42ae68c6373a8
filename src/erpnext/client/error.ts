import { z } from "@medusajs/framework/zod"
import { messageOf } from "../../helpers/message-of"
import { htmlToText } from "./html"

type Details = { status?: number; excType?: string; advice?: string; transient?: boolean; retryAfterMs?: number }

/** Carries nothing of the request, whose headers hold the API secret. */
export class ErpnextError extends Error {
  /** Undefined when no answer came: a write may or may not have happened. */
  readonly status?: number
  /** Frappe's `exc_type`, such as UniqueValidationError. */
  readonly excType?: string
  readonly advice?: string
  /** Whether the same request may work later, without anybody changing the record. */
  readonly transient: boolean
  readonly retryAfterMs?: number

  constructor(message: string, details: Details = {}) {
    super(message)
    this.name = "ErpnextError"
    this.status = details.status
    this.excType = details.excType
    this.advice = details.advice
    this.transient = details.transient ?? false
    this.retryAfterMs = details.retryAfterMs
  }
}

/** Also recognises the plain copy that a workflow throws. */
export function isErpnextError(error: unknown, excType?: string): error is ErpnextError {
  const found = error as Partial<ErpnextError> | null | undefined
  return found?.name === "ErpnextError" && (excType === undefined || found.excType === excType)
}

/** Whether the site as a whole is failing, so that the next document would fare no better. */
export function isOutage({ transient, excType, status = 0 }: ErpnextError): boolean {
  return transient && (!excType || [401, 429, 503].includes(status))
}

/** A fault that ERPNext did not cause, such as a lost database connection, may pass too. */
export const isTemporary = (error: unknown): boolean => !isErpnextError(error) || error.transient

/** For a read that only refines the result, and needs a role of its own: `read().catch(ifDenied([]))`. */
export function ifDenied<Fallback>(fallback: Fallback): (error: unknown) => Fallback {
  return (error) => {
    if (isErpnextError(error, "PermissionError")) return fallback
    throw error
  }
}

/** The message and the next step, as one text. */
export function explain(error: unknown): string {
  const message = messageOf(error)
  if (!isErpnextError(error) || !error.advice) return message
  return `${message}${/[.!?]$/.test(message) ? "" : "."} ${error.advice}`
}

const errorBody = z.object({
  exc_type: z.string().optional(),
  exception: z.string().optional(),
  _server_messages: z.string().optional(),
})
const serverMessage = z.object({ message: z.string(), raise_exception: z.unknown().optional() })

/** The list can begin with mere notices, so those that raised the error are preferred. */
function serverMessages(encoded = "[]"): string {
  try {
    const entries = z.array(z.string()).parse(JSON.parse(encoded))
    const all = entries.map((entry) => serverMessage.parse(JSON.parse(entry)))
    const raised = all.filter((entry) => entry.raise_exception)
    return (raised.length ? raised : all).map((entry) => htmlToText(entry.message)).join("\n")
  } catch {
    return ""
  }
}

const WAIT = "Wait until it is back, then try again."
const BY_STATUS: Record<number, { message: string; advice: string }> = {
  401: { message: "ERPNext refused the API key.", advice: "Check ERPNEXT_API_KEY and ERPNEXT_API_SECRET." },
  403: { message: "ERPNext denied access.", advice: "Give the API user a role with that permission." },
  429: { message: "ERPNext's rate limit is used up.", advice: "Wait a minute, then try again." },
  502: { message: "ERPNext is not answering behind its proxy.", advice: WAIT },
  503: { message: "ERPNext is in maintenance or overloaded.", advice: WAIT },
  504: { message: "ERPNext took too long behind its proxy.", advice: WAIT },
}
const PASSING_TYPES = ["QueryDeadlockError", "QueryTimeoutError", "TimestampMismatchError"]

const LONG_WAIT_MS = 5 * 60_000

/** A hosted site's allowance is for a day. */
function allowanceUsedUp(retryAfterMs: number): { message: string; advice: string } {
  const minutes = Math.ceil(retryAfterMs / 60_000)
  const wait = minutes < 120 ? `${minutes} minutes` : `${Math.ceil(minutes / 60)} hours`
  return {
    message: "ERPNext has used up its allowance of request time.",
    advice: `It answers again in about ${wait}, and the shop then catches up by itself. A larger hosting plan allows more.`,
  }
}

export function toRefusal(status: number, body: unknown, retryAfterMs?: number): ErpnextError {
  const { exc_type: excType, exception, _server_messages } = errorBody.safeParse(body).data ?? {}
  const known =
    status === 429 && retryAfterMs && retryAfterMs > LONG_WAIT_MS ? allowanceUsedUp(retryAfterMs) : BY_STATUS[status]
  const message =
    serverMessages(_server_messages) ||
    known?.message ||
    htmlToText(exception?.replace(/^[\w.]+:\s*/, "")) ||
    `ERPNext answered ${status}${excType ? ` ${excType}` : ""}.`
  const advice =
    known?.advice ?? (excType || status >= 500 ? undefined : "Check that ERPNEXT_URL is the site's address.")
  const transient = status >= 500 || [401, 408, 429].includes(status) || PASSING_TYPES.includes(excType ?? "")
  return new ErpnextError(message.slice(0, 2000), { status, excType, advice, transient, retryAfterMs })
}

export function toSilence(url: string, code: string | undefined): ErpnextError {
  const timedOut = ["ECONNABORTED", "ETIMEDOUT", "ERR_CANCELED"].includes(code ?? "")
  return new ErpnextError(
    timedOut ? `ERPNext at ${url} did not answer in time.` : `ERPNext at ${url} could not be reached (${code}).`,
    { transient: true, advice: "Check that it is running and that ERPNEXT_URL is right." },
  )
}
