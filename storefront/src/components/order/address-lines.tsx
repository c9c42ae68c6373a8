import type { ReactNode } from "react"
import type { StoredAddress } from "@/lib/address"
import { countryName } from "@/lib/countries"

export function AddressLines({ address }: { address: StoredAddress }): ReactNode {
  const lines = [
    [address.first_name, address.last_name],
    [address.company],
    [address.address_1],
    [address.address_2],
    [address.postal_code, address.city],
    [address.province],
    [address.country_code && countryName(address.country_code)],
    [address.phone],
  ].map((parts) => parts.filter(Boolean).join(" "))
  return <p className="whitespace-pre-line">{lines.filter(Boolean).join("\n")}</p>
}
