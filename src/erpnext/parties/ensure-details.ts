import { z } from "@medusajs/framework/zod"
import { printedProvince, stateKey } from "../../helpers/address/states"
import type { Party } from "../../modules/erpnext-order/types"
import type { PostalAddress } from "../../modules/quote/types"
import type { ChildFilter } from "../client/client"
import { ErpnextError } from "../client/error"
import { named, text } from "../client/fields"
import { isPhone, isVersion16OrLater, toPhone } from "../client/versions"
import { withLock } from "../locks"
import type { Sync } from "../resolve"
import { asName, type Buyer, displayName, fullName } from "./buyer"

export type Addresses = { shipping_address: PostalAddress | null; billing_address: PostalAddress | null }
type Details = Record<"contact_person" | "customer_address" | "shipping_address_name", string | null>

const COMPARED = ["address_title", "address_line1", "address_line2", "city", "pincode", "country"] as const
const addressRow = named.extend(Object.fromEntries([...COMPARED, "state"].map((field) => [field, text])))

const linkTo = ({ doctype, name }: Party): object[] => [{ link_doctype: doctype, link_name: name }]
const linkedTo = ({ doctype, name }: Party): ChildFilter[] => [
  ["Dynamic Link", "link_doctype", "=", doctype],
  ["Dynamic Link", "link_name", "=", name],
]
const plain = (value: unknown): string => asName(String(value ?? ""), 300).toLowerCase()

export const isComplete = (address: PostalAddress | null | undefined): address is PostalAddress =>
  Boolean(address?.address_1?.trim() && address.country_code)

/** Gives the new document's name. */
export async function insertNew(
  { client, customize }: Sync,
  doctype: string,
  doc: Record<string, unknown>,
): Promise<string> {
  return (await client.insert(doctype, await customize(doctype, doc), named)).name
}

async function countryName({ client }: Sync, code: string): Promise<string> {
  const [country] = await client.list("Country", named, { filters: [["code", "=", code.toLowerCase()]] })
  if (country) return country.name
  throw new ErpnextError(`ERPNext has no country with the code ${code}.`, { advice: "Add that Country, then retry." })
}

/** An address is never changed, because earlier documents point to it. */
async function ensureAddress(sync: Sync, party: Party, type: string, address: PostalAddress): Promise<string> {
  const doc: Record<string, unknown> = {
    address_title: [asName(address.company), fullName(address)].filter(Boolean).join(", ") || party.name,
    address_line1: address.address_1,
    address_line2: address.address_2,
    // ERPNext insists on a city, and Medusa does not.
    city: address.city?.trim() || "-",
    state: address.province && printedProvince(address.country_code, address.province),
    pincode: address.postal_code,
    country: await countryName(sync, address.country_code ?? ""),
  }
  const known = await sync.client.list("Address", addressRow, { filters: [...linkedTo(party), ["disabled", "=", 0]] })
  const stateOf = (row: Record<string, unknown>): string => stateKey(address.country_code ?? "", plain(row.state))
  const same = known.find(
    (row: Record<string, unknown>) =>
      stateOf(row) === stateOf(doc) && COMPARED.every((key) => plain(row[key]) === plain(doc[key])),
  )
  const fresh = { ...doc, address_type: type, phone: address.phone, links: linkTo(party) }
  if (same) return String(same.name)
  if (fresh.phone && !isPhone(fresh.phone) && (await isVersion16OrLater(sync.client)))
    fresh.phone = toPhone(fresh.phone)
  return insertNew(sync, "Address", fresh)
}

async function ensureContact(sync: Sync, party: Party, buyer: Buyer): Promise<string | null> {
  if (!buyer.email) return null
  const [known] = await sync.client.list("Contact", z.object({ name: z.string() }), {
    filters: [...linkedTo(party), ["email_id", "=", buyer.email]],
  })
  const fresh = {
    first_name: buyer.first_name || displayName(buyer),
    last_name: buyer.last_name,
    email_ids: [{ email_id: buyer.email, is_primary: 1 }],
    phone_nos: buyer.phone ? [{ phone: buyer.phone, is_primary_phone: 1 }] : [],
    links: linkTo(party),
  }
  return known?.name ?? insertNew(sync, "Contact", fresh)
}

/** Finds or makes the party's Contact and Addresses, and answers with the document fields that name them. */
export function ensureDetails(sync: Sync, party: Party, buyer: Buyer, addresses: Addresses): Promise<Details> {
  const { shipping_address: shipping, billing_address: billing } = addresses
  return withLock(sync.container, `party:${party.doctype}:${party.name}`, async () => {
    const contact_person = await ensureContact(sync, party, buyer)
    const billTo = isComplete(billing) ? await ensureAddress(sync, party, "Billing", billing) : null
    const shipTo = isComplete(shipping) ? await ensureAddress(sync, party, "Shipping", shipping) : null
    return { contact_person, customer_address: billTo ?? shipTo, shipping_address_name: shipTo ?? billTo }
  })
}
