import type { Metadata } from "next"
import type { ReactNode } from "react"
import { AccountPage, NothingYet } from "@/components/account/account-page"
import { AddressLines } from "@/components/order/address-lines"
import { ButtonLink, ShopLink } from "@/components/ui/shop-link"
import { requireCustomer } from "@/lib/account/access"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Your addresses" }

export default async function AddressesPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const { addresses } = await requireCustomer()
  const sorted = addresses.toSorted(
    (a, b) => Number(b.is_default_shipping) - Number(a.is_default_shipping) || a.id.localeCompare(b.id),
  )
  const add = <ButtonLink href="/account/addresses/new">Add an address</ButtonLink>
  return (
    <AccountPage title="Your addresses" query={searchParams}>
      {sorted.length === 0 ? (
        <NothingYet text="No addresses yet. Save one to check out faster.">{add}</NothingYet>
      ) : (
        <>
          <ul className="grid gap-4 sm:grid-cols-2">
            {sorted.map((address) => (
              <li key={address.id} className="rounded-shop flex flex-col gap-3 border p-5 text-sm leading-relaxed">
                {address.is_default_shipping && <p className="eyebrow">Default</p>}
                <AddressLines address={address} />
                <ShopLink href={`/account/addresses/${address.id}`} className="text-link mt-auto w-fit py-1">
                  Edit or delete<span className="sr-only"> {address.address_1}</span>
                </ShopLink>
              </li>
            ))}
          </ul>
          {add}
        </>
      )}
    </AccountPage>
  )
}
