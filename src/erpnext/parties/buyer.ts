import { createHash } from "node:crypto"
import type { PostalAddress } from "../../modules/quote/types"

export type Buyer = {
  customer_id: string | null
  email: string | null
  first_name: string
  last_name: string
  company: string
  phone: string
}

type Person = { first_name?: string | null; last_name?: string | null; phone?: string | null }
type Account = Person & { id: string; company_name?: string | null }

// ERPNext builds record names from these, and refuses a name with angle brackets or over 140 characters.
export const asName = (text: string | null | undefined, length = 60): string =>
  [...(text ?? "").replace(/[<>\s]+/g, " ").trim()].slice(0, length).join("").trim()

export const fullName = (person: Person): string => asName(`${person.first_name ?? ""} ${person.last_name ?? ""}`)

const VALID_PHONE = /^[0-9 +_,.*#()-]{1,20}$/

export function toBuyer(email: string | null, account: Account | null, address: PostalAddress | null): Buyer {
  const person = account && fullName(account) ? account : (address ?? {})
  const phone = account?.phone || address?.phone || ""
  return {
    customer_id: account?.id ?? null,
    email: email?.trim().toLowerCase() || null,
    first_name: asName(person.first_name, 30),
    last_name: asName(person.last_name, 30),
    company: asName(account?.company_name || address?.company),
    phone: VALID_PHONE.test(phone) ? phone : "",
  }
}

export function displayName(buyer: Buyer): string {
  return buyer.company || fullName(buyer) || asName(buyer.email) || "Shop customer"
}

/** A hash, because ERPNext's comparisons ignore accents and would take two addresses for one. */
export function buyerKey({ email, customer_id }: Buyer): string {
  return createHash("sha256")
    .update(email ?? customer_id ?? "")
    .digest("hex")
}
