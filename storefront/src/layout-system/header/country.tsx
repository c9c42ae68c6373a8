import { Check, GlobeEurope } from "@medusajs/icons"
import type { ReactNode } from "react"
import { switchCountry } from "@/lib/actions/country"
import { countriesOf, countryName } from "@/lib/countries"
import { listRegions, type Market } from "@/lib/data/regions"
import type { NodeProps } from "../types"

export async function CountryPicker({ id, market }: { id: string; market: Market }): Promise<ReactNode> {
  const countries = countriesOf(...(await listRegions()))
  return (
    <>
      <button type="button" popoverTarget={id} className="header-item">
        <GlobeEurope aria-hidden />
        <span className="sr-only">Country: </span>
        {countryName(market.countryCode)} ({market.region.currency_code.toUpperCase()})
      </button>
      <form id={id} popover="auto" action={switchCountry} data-tone="page" className="dropdown">
        {countries.map(({ code, name, currency }) => (
          <button
            key={code}
            name="country"
            value={code}
            aria-current={code === market.countryCode}
            className="dropdown-item"
          >
            <span className="flex items-center gap-2">
              {name} {code === market.countryCode && <Check aria-hidden />}
            </span>
            <span className="text-shop-muted">{currency}</span>
          </button>
        ))}
      </form>
    </>
  )
}

export function HeaderCountry({ id, context }: NodeProps<"HeaderCountry">): ReactNode {
  // The rule hides it on small screens only where a drawer offers the same choice.
  return (
    <div className="flex max-lg:[header:has(dialog)_&]:hidden">
      <CountryPicker id={id} market={context} />
    </div>
  )
}
