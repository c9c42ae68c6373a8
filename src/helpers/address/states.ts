import { ADMIN_CODES } from "./admin-codes"
import { countryData } from "./countries"

export type State = {
  /** As Medusa's admin writes a tax region's: `us-ca`. */
  code: string
  /** In Latin letters: "California", "Tokyo". */
  name: string
  /** In the country's own script: "東京都". */
  localName: string
  /** What an envelope says: "CA" in the United States, and the name in most countries. */
  printed: string
  spellings: string[]
}

const ABBREVIATING = new Set(["AU", "BR", "CA", "IT", "US"])

const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase()

/** People leave out the "Co." of "Co. Cork" and the "Province" of "Ha Nam Province". */
const bare = (name: string): string =>
  name.replace(/^(?:Co\.|County) | (?:Province|Governorate|District|Prefecture)$/i, "")

const known = new Map<string, State[]>()

/** Empty for a country whose addresses have no state, or any text as one. */
export function statesOf(country: string | null | undefined): State[] {
  const data = countryData(country)
  if (!data) return []
  const states =
    known.get(data.key) ??
    (data.sub_regions ?? []).map(({ key, name: names }): State => {
      const code = `${data.key}-${key}`.toLowerCase()
      // Hong Kong's areas have their English names as keys.
      const name = names.latin ?? (key.length > 3 ? key : names.default)
      const spellings = [code, key, ADMIN_CODES[code], ...Object.values(names)].flatMap((text) =>
        text ? plain(bare(text)) : [],
      )
      const printed = ABBREVIATING.has(data.key) ? key : name
      return { code, name, localName: names.default, printed, spellings }
    })
  known.set(data.key, states)
  return states
}

/** The state that "CA", "california" or "US-CA" means. Case, accents, spaces and punctuation do not count. */
export function findState(country: string | null | undefined, text: string | null | undefined): State | undefined {
  if (!text) return undefined
  const states = statesOf(country)
  const wanted = plain(bare(text.trim()))
  return states.find(({ code }) => code === text) ?? states.find(({ spellings }) => spellings.includes(wanted))
}

/** The same for every spelling of one state. Where the country has no list, "BY" and "de-by" are one all the same. */
export function stateKey(country: string, text: string): string {
  return findState(country, text)?.code ?? plain(text.trim().toLowerCase().replace(`${country.toLowerCase()}-`, ""))
}

/** For labels and other systems: `us-ca` becomes "CA" and `jp-13` "Tokyo". What was typed stays. */
export function printedProvince(country: string | null | undefined, text: string): string {
  const isCode = /^[a-z]/.test(text) && text === text.toLowerCase()
  return (isCode && findState(country, text)?.printed) || text
}
