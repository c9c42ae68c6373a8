import { useEffect, useState } from "react"
import { type AddressFormat, ANY_COUNTRY } from "@/lib/area-fields"

async function fetchFormat(country: string): Promise<AddressFormat> {
  const response = await fetch(`/api/address-formats/${country}`, { signal: AbortSignal.timeout(10_000) })
  return response.ok ? ((await response.json()) as AddressFormat) : ANY_COUNTRY
}

/** The country's format, fetched unless the page came with it. Until it is here, the last one stays. */
export function useAddressFormat(country: string, known: Record<string, AddressFormat | undefined>): AddressFormat {
  const own = known[country]
  const [last, setLast] = useState(own ?? ANY_COUNTRY)
  if (own && own !== last) setLast(own)

  useEffect(() => {
    if (own) return
    let isCurrent = true
    void fetchFormat(country)
      .catch(() => ANY_COUNTRY)
      .then((format) => isCurrent && setLast(format))
    return () => {
      isCurrent = false
    }
  }, [country, own])

  return own ?? last
}
