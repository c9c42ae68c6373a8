import { useState } from "react"
import type { FormState } from "@/lib/forms"

/** The errors of the last answer that still stand. One goes when its field is edited, and all when the items change. */
export function useOpenErrors(
  state: FormState,
  items: string,
): Pick<FormState, "error" | "fieldErrors"> & { noteEdit: (name: string) => void } {
  const [since, setSince] = useState({ state, items, edited: [] as string[] })
  if (since.state !== state) setSince({ state, items, edited: [] })
  const { edited } = since
  const noteEdit = (name: string): void => {
    if (state.error && !edited.includes(name)) setSince({ ...since, edited: [...edited, name] })
  }
  if (since.items !== items || edited.includes("saved-address")) return { noteEdit }

  const open = Object.entries(state.fieldErrors ?? {}).filter(([name]) => !edited.includes(name))
  const stands = state.fieldErrors ? open.length > 0 : edited.length === 0
  return { error: stands ? state.error : undefined, fieldErrors: Object.fromEntries(open), noteEdit }
}
