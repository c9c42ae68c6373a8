import "server-only"
import type { HttpTypes } from "@medusajs/types"
import { nullIfMissing } from "../backend"
import { cachedAnswer } from "../cache/cached"
import { retrieveOrder, type Order } from "../data/orders"
import { asCustomer, isId } from "../session"
import type { SignInMethod } from "./shared"

const LIST_FIELDS = "id,display_id,custom_display_id,created_at,status,total,credit_line_total,currency_code,*items"

export async function isFacebookOffered(): Promise<boolean> {
  const { providers } = await cachedAnswer<{ providers: { id: string }[] }>(
    "/auth/customer/providers",
    {},
    { tags: [] },
  )
  return providers.some(({ id }) => id === "facebook")
}

export async function listSignInMethods(): Promise<SignInMethod[]> {
  return (await asCustomer<{ sign_in_methods: SignInMethod[] }>("/store/customers/me/sign-in-methods")).sign_in_methods
}

export const VERIFICATION = "/store/customers/me/email-verification"

/** The customer's address while it is not confirmed. A backend without that feature has none. */
export async function unverifiedEmail(): Promise<string | null> {
  type Answer = { email_verification: { email: string | null; verified: boolean } }
  const state = (await asCustomer<Answer>(VERIFICATION).catch(nullIfMissing))?.email_verification
  return state && !state.verified ? state.email : null
}

export function listOrders(limit: number, offset = 0): Promise<HttpTypes.StoreOrderListResponse> {
  return asCustomer("/store/orders", { query: { limit, offset, order: "-created_at", fields: LIST_FIELDS } })
}

/** Medusa shows any order to whoever knows its id. Only its list is limited to the customer's own. */
export async function retrieveOwnOrder(id: string): Promise<Order | null> {
  if (!isId(id)) return null
  const { count } = await asCustomer<HttpTypes.StoreOrderListResponse>("/store/orders", { query: { id, fields: "id" } })
  return count ? retrieveOrder(id) : null
}
