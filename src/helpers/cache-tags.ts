import { createHash } from "node:crypto"

/** What the backend names when something changes, and a storefront files its cached answers under. */
export const TAGS = {
  ALL: "all",
  CATEGORIES: "categories",
  COLLECTIONS: "collections",
  /** Which products a listing holds, in what order, and its counts. */
  LISTINGS: "listings",
  /** Any product, when too many have changed to name them. */
  PRODUCTS: "products",
} as const

/** Hashed, because the tags are public and a draft's handle is not. */
export function productTag(handle: string): string {
  return `product:${createHash("sha256").update(handle).digest("base64url").slice(0, 12)}`
}
