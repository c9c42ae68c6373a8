import { createHmac } from "node:crypto"
import { z } from "@medusajs/framework/zod"
import type { FacebookFailureReason } from "../../helpers/facebook-failures"
import { FacebookFailure } from "./failure"
import type { FacebookOptions } from "./options"

export type FacebookProfile = {
  id: string
  name?: string
  first_name?: string
  last_name?: string
  email?: string
  picture?: string
}

// PostgreSQL refuses the NUL character, and these texts travel in every token.
const text = z
  .string()
  .transform((value) =>
    value
      .replace(/\p{Cc}/gu, "")
      .slice(0, 200)
      .toWellFormed(),
  )
  .optional()
  .catch(undefined)

const profileSchema = z.object({
  id: z.string().regex(/^[\w-]{1,128}$/),
  name: text,
  first_name: text,
  last_name: text,
  email: z.string().trim().toLowerCase().pipe(z.email().max(254)).optional().catch(undefined),
  picture: z
    .object({ data: z.object({ url: z.url({ protocol: /^https?$/ }).max(600) }) })
    .transform(({ data }) => data.url)
    .optional()
    .catch(undefined),
})

const tokenSchema = z.object({ access_token: z.string().min(1) })
const errorSchema = z.object({ error: z.object({ code: z.number(), error_subcode: z.number().optional() }) })

function reasonFor(code: number, subcode?: number): FacebookFailureReason {
  if ([4, 17, 32, 613].includes(code)) return "throttled"
  if (code === 1 || code === 2) return "unavailable"
  if (code === 190 || (code === 100 && subcode !== 36008)) return "expired"
  return "misconfigured"
}

/** Facebook's own wording is never passed on: it can repeat the code or the token. */
async function call<Answer>(url: string, init: RequestInit, schema: z.ZodType<Answer>): Promise<Answer> {
  let status: number | undefined
  let body: unknown
  try {
    const response = await fetch(url, { ...init, redirect: "manual" })
    status = response.status
    body = await response.json()
  } catch {
    if (init.signal?.aborted) throw new FacebookFailure("timeout", "no answer in time")
    if (!status) throw new FacebookFailure("unavailable", "no connection")
  }

  const error = errorSchema.safeParse(body).data?.error
  if (error) {
    const detail = `Graph error ${[error.code, error.error_subcode].filter(Boolean).join("/")}`
    throw new FacebookFailure(reasonFor(error.code, error.error_subcode), detail)
  }
  const answer = schema.safeParse(body)
  if (status === 200 && answer.success) return answer.data
  throw new FacebookFailure(status === 429 ? "throttled" : "unavailable", `unreadable answer, HTTP ${status}`)
}

/** A code works once, so nothing here is retried. The access token never leaves this function. */
export async function fetchProfile(
  options: FacebookOptions,
  code: string,
  redirect_uri: string,
): Promise<FacebookProfile> {
  const base = `${options.graphUrl}/${options.apiVersion}`
  const signal = AbortSignal.timeout(options.timeoutMs)
  const body = new URLSearchParams({
    client_id: options.clientId,
    client_secret: options.clientSecret,
    redirect_uri,
    code,
  })
  const { access_token } = await call(`${base}/oauth/access_token`, { method: "POST", body, signal }, tokenSchema)

  const query = new URLSearchParams({
    fields: "id,name,first_name,last_name,email,picture",
    appsecret_proof: createHmac("sha256", options.clientSecret).update(access_token).digest("hex"),
  })
  const headers = { authorization: `Bearer ${access_token}` }
  return await call(`${base}/me?${query}`, { headers, signal }, profileSchema)
}
