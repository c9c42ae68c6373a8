import "server-only"
import { cookies } from "next/headers"
import { backend, type BackendRequest } from "./backend"
import { AUTH_COOKIE, CART_COOKIE, cookieOptions } from "./cookies"

const CART_SECONDS = 30 * 24 * 60 * 60

/** The backend checks the signature; this only spares it tokens that are spent or malformed. */
function secondsLeft(token: string): number {
  const payload = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token)?.[1]
  try {
    const { exp } = JSON.parse(Buffer.from(payload ?? "", "base64url").toString()) as { exp: number }
    return Math.floor(exp - Date.now() / 1000) || 0
  } catch {
    return 0
  }
}

export async function getAuthToken(): Promise<string | undefined> {
  const token = (await cookies()).get(AUTH_COOKIE)?.value
  return token && secondsLeft(token) > 0 ? token : undefined
}

export async function setAuthToken(token: string): Promise<void> {
  const jar = await cookies()
  jar.set(AUTH_COOKIE, token, cookieOptions(secondsLeft(token)))
}

export async function clearAuthToken(): Promise<void> {
  const jar = await cookies()
  jar.set(AUTH_COOKIE, "", cookieOptions(0))
}

export async function authHeaders(): Promise<Record<string, string>> {
  const token = await getAuthToken()
  return token ? { authorization: `Bearer ${token}` } : {}
}

/** Calls the backend as the signed-in customer, or anonymously when there is none. */
export async function asCustomer<Answer>(path: string, request: BackendRequest = {}): Promise<Answer> {
  return backend(path, { ...request, headers: { ...(await authHeaders()), ...request.headers } })
}

/** Ids from cookies and forms become part of a backend path, so nothing else may pass for one. */
export function isId(value: unknown): value is string {
  return typeof value === "string" && /^[\w-]{1,100}$/.test(value)
}

export async function getCartId(): Promise<string | undefined> {
  const id = (await cookies()).get(CART_COOKIE)?.value
  return isId(id) ? id : undefined
}

export async function setCartId(id: string): Promise<void> {
  const jar = await cookies()
  jar.set(CART_COOKIE, id, cookieOptions(CART_SECONDS))
}

export async function clearCartId(): Promise<void> {
  const jar = await cookies()
  jar.set(CART_COOKIE, "", cookieOptions(0))
}
