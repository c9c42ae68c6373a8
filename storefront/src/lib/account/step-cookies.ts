import "server-only"
import { cookies } from "next/headers"
import { z } from "zod"
import { cookieOptions } from "../cookies"

const LIFETIME_SECONDS = 20 * 60

type StepCookie<Value> = {
  get(): Promise<Value | undefined>
  set(value: Value): Promise<void>
  clear(): Promise<void>
}

function stepCookie<Value>(name: string, schema: z.ZodType<Value>): StepCookie<Value> {
  return {
    async get() {
      const text = (await cookies()).get(name)?.value
      try {
        return schema.parse(JSON.parse(text ?? ""))
      } catch {
        return undefined
      }
    },
    async set(value) {
      const jar = await cookies()
      jar.set(name, JSON.stringify(value), cookieOptions(LIFETIME_SECONDS))
    },
    async clear() {
      const jar = await cookies()
      if (jar.has(name)) jar.set(name, "", cookieOptions(0))
    },
  }
}

/** A visit to Facebook. Only the browser that holds `binding` can finish it. */
export const facebookVisit = stepCookie(
  "_medusa_facebook",
  z.object({ binding: z.string(), connecting: z.boolean(), returnTo: z.string().optional() }),
)

/** A sign-in that still needs a second factor or an email. Its token opens no account. */
export const halfSignIn = stepCookie(
  "_medusa_half_sign_in",
  z.object({ token: z.string().regex(/^[\w.-]+$/), challengeId: z.string().optional() }),
)

/** The token of an email's confirmation, while the shopper signs in. */
export const openedLink = stepCookie("_medusa_email_link", z.string())
