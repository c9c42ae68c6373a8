import { addressLines } from "@helpers/address/lines"
import type { ReactNode } from "react"
import type { StoredAddress } from "@/lib/address"

export function AddressLines({ address }: { address: StoredAddress }): ReactNode {
  return <p className="whitespace-pre-line">{[...addressLines(address), address.phone].filter(Boolean).join("\n")}</p>
}
