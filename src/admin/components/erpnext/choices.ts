import type { Choice } from "../../../erpnext/admin-api"

/** A longer list gets a search box. */
export const SHORT_LIST = 8

/** A select's value cannot be empty, and no name in ERPNext has an angle bracket. */
export const NONE = "<none>"

export const toChoices = (names: string[]): Choice[] => names.map((name) => ({ value: name, label: name }))

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()

/** Those whose label has every word, whatever the case and accents. */
export function matching(choices: Choice[], search: string): Choice[] {
  const words = plain(search).split(/\s+/)
  return choices.filter(({ label }) => words.every((word) => plain(label).includes(word)))
}

/** What is chosen stays visible when ERPNext no longer offers it. */
export function withChosen(choices: Choice[], chosen: (string | null)[]): Choice[] {
  const gone = chosen.filter((one): one is string => Boolean(one) && !choices.some(({ value }) => value === one))
  return [...choices, ...toChoices(gone)]
}
