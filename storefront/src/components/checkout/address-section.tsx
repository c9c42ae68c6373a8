import { addressLines } from "@helpers/address/lines"
import type { ReactNode } from "react"
import { isSameAddress, type StoredAddress, tidyAddress } from "@/lib/address"
import { addressFormats, countryOptions } from "@/lib/address-format"
import { ShopLink } from "../ui/shop-link"
import { SavedAddresses } from "./saved-addresses"
import { Section } from "./section"

type AddressSectionProps = {
  title: string
  group: "shipping" | "billing"
  address: StoredAddress
  saved: (StoredAddress & { id: string })[]
  countries?: string[]
  children?: ReactNode
}

export function AddressSection({ title, group, address, saved, countries, children }: AddressSectionProps): ReactNode {
  const start = tidyAddress(address)
  const choices = saved.map((each) => ({
    value: each.id,
    label: addressLines(each).join(", "),
    address: tidyAddress(each),
  }))
  return (
    <Section title={title}>
      {saved.length > 1 && (
        <nav aria-label="Saved addresses" className="hidden flex-col items-start text-sm noscript:flex">
          {choices.map(({ value, label }) => (
            <ShopLink key={value} href={`/checkout?saved=${value}`} className="text-link py-1">
              {label}
            </ShopLink>
          ))}
        </nav>
      )}
      <SavedAddresses
        group={group}
        address={start}
        countries={countryOptions(countries)}
        formats={addressFormats(start.country_code, ...choices.map((choice) => choice.address.country_code))}
        saved={choices}
        savedId={choices.find((choice) => isSameAddress(choice.address, start))?.value ?? ""}
      />
      {children}
    </Section>
  )
}
