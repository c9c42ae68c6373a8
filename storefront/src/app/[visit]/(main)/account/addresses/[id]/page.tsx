import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { AddressForm } from "@/components/account/address-form"
import { requireCustomer } from "@/lib/account/access"

export const metadata: Metadata = { title: "Edit address" }

export default async function AddressPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const [{ addresses }, { id }] = await Promise.all([requireCustomer(), params])
  return (
    <AccountPage title="Edit address">
      <AddressForm address={addresses.find((address) => address.id === id) ?? notFound()} />
    </AccountPage>
  )
}
