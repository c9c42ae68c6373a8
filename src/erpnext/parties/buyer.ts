import { createHash } from "node:crypto"
import type { PostalAddress } from "../../modules/quote/types"
import { toPhone } from "../client/versions"

export type Buyer = {
  customer_id: string | null
  /** They sign in to that customer record. Anyone who types its email gets a guest's. */
  has_account: boolean
  email: string | null
  first_name: string
  last_name: string
  company: string
  phone: string
}

type Person = { first_name?: string | null; last_name?: string | null; phone?: string | null }
type Account = Person & { id: string; company_name?: string | null; has_account?: boolean }

// ERPNext builds record names from these, and refuses a name with angle brackets or over 140 characters.
export const asName = (text: string | null | undefined, length = 60): string =>
  [...(text ?? "").replace(/[<>\s]+/g, " ").trim()].slice(0, length).join("").trim()

export const fullName = (person: Person): string => asName(`${person.first_name ?? ""} ${person.last_name ?? ""}`)

export function toBuyer(email: string | null, account: Account | null, address: PostalAddress | null): Buyer {
  const person = account && fullName(account) ? account : (address ?? {})
  return {
    customer_id: account?.id ?? null,
    has_account: account?.has_account ?? false,
    email: email?.trim().toLowerCase() || null,
    first_name: asName(person.first_name, 30),
    last_name: asName(person.last_name, 30),
    company: asName(account?.company_name || address?.company),
    phone: toPhone(account?.phone || address?.phone),
  }
}

export function displayName(buyer: Buyer): string {
  return buyer.company || fullName(buyer) || asName(buyer.email) || "Shop customer"
}

/**
 * A hash, because ERPNext's comparisons ignore accents and would take two addresses for one. `turn` counts up when the
 * Customers of the earlier keys have become trade accounts.
 */
export function buyerKey({ email, customer_id }: Buyer, turn = 0): string {
  return createHash("sha256")
    .update(`${turn ? `${turn} ` : ""}${email ?? customer_id ?? ""}`)
    .digest("hex")
}
