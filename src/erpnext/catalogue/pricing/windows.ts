import { hash } from "node:crypto"
import type { CreatePriceListDTO } from "@medusajs/framework/types"
import { DateTime } from "luxon"
import type { Window } from "./types"

/** It follows from the Customer Group's name, so that a price list can name the group before that is made. */
export const groupIdOf = (group: string): string => `cusgroup_erpnext_${hash("sha1", group).slice(0, 20)}`

/** A list for everyone in the main currency has only its dates in its key, as it had before there were others. */
export function windowKey({ from, upto, currency, sale, group }: Window): string {
  const more = currency || sale || group ? [currency, sale && "sale", group] : []
  return [from, upto, ...more].join("/")
}

export function windowOf(key: string): Window {
  const [from, upto, currency, sale, ...group] = key.split("/")
  return {
    ...{ from: from || null, upto: upto || null },
    ...{ currency: currency || undefined, sale: sale ? true : undefined, group: group.join("/") || undefined },
  }
}

/** From the first moment of its first day to the last moment of its last, in the site's time zone. */
export function toInstants({ from, upto }: Window, zone: string): { starts_at: string | null; ends_at: string | null } {
  return {
    starts_at: from && DateTime.fromISO(from, { zone }).startOf("day").toUTC().toISO(),
    ends_at: upto && DateTime.fromISO(upto, { zone }).endOf("day").toUTC().toISO(),
  }
}

/** What decides who gets a list's prices, and when. */
export function termsOf(
  window: Window,
  zone: string,
): Required<Pick<CreatePriceListDTO, "type" | "status" | "rules" | "starts_at" | "ends_at">> {
  return {
    // A sale applies only while it is below the usual price.
    type: window.sale ? "sale" : "override",
    status: "active",
    rules: window.group ? { "customer.groups.id": [groupIdOf(window.group)] } : {},
    ...toInstants(window, zone),
  }
}

/** Such as "ERPNext discounts in USD for Wholesale until 2027-01-31". */
export function titleOfList({ from, upto, currency, sale, group }: Window): string {
  const words = [currency && `in ${currency.toUpperCase()}`, group && `for ${group}`]
  const dates = [from && `from ${from}`, upto && `until ${upto}`]
  return ["ERPNext", sale ? "discounts" : "prices", ...words, ...dates].filter(Boolean).join(" ")
}
