import type { Metadata } from "next"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { AddressForm } from "@/components/account/address-form"
import { requireCustomer } from "@/lib/account/access"
import { getMarket } from "@/lib/visit"

export const metadata: Metadata = { title: "Add an address" }

export default async function NewAddressPage(): Promise<ReactNode> {
  const { first_name, last_name, phone, addresses } = await requireCustomer()
  const { countryCode } = await getMarket()
  const is_default_shipping = addresses.length === 0
  return (
    <AccountPage title="Add an address">
      <AddressForm address={{ first_name, last_name, phone, country_code: countryCode, is_default_shipping }} />
    </AccountPage>
  )
}
