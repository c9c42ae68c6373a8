import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { statusOf } from "../backend"
import { asCustomer, getAuthToken } from "../session"

/** The signed-in customer with their addresses, or null. A token that the backend refuses counts as signed out. */
export const retrieveCustomer = cache(async (): Promise<HttpTypes.StoreCustomer | null> => {
  if (!(await getAuthToken())) return null
  try {
    return (await asCustomer<HttpTypes.StoreCustomerResponse>("/store/customers/me")).customer
  } catch (error) {
    if (statusOf(error) === 401 || statusOf(error) === 404) return null
    throw error
  }
})
