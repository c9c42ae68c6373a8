"use client"

import { type KeyboardEvent, type ReactNode, useId, useState } from "react"
import type { Suggestion } from "@/lib/data/suggestions"
import { Navigating } from "../ui/soft-link"
import { useQueryForm } from "../ui/use-query-form"
import { SuggestionList } from "./suggestion-list"
import { type Suggestions, useSuggestions } from "./use-suggestions"

type SearchFieldProps = {
  action: string
  label: string
  placeholder: string
  q?: string
  autoFocus?: boolean
  /** With a country, it suggests. */
  country?: string
  children: ReactNode
}

const NONE = -1

function statusOf(answer: Suggestions | undefined): string {
  if (!answer) return "Searching …"
  if (answer.hasFailed) return "Suggestions cannot be loaded. Press Enter to search."
  return answer.items.length > 0
    ? `${answer.items.length} suggestions`
    : `Nothing matches “${answer.q}”. Check the spelling.`
}

/** A plain GET form until its script has come. */
export function SearchField({
  action,
  label,
  placeholder,
  q,
  autoFocus,
  country,
  children,
}: SearchFieldProps): ReactNode {
  const listId = useId()
  const { pending, open, submit } = useQueryForm()
  const [typed, setTyped] = useState("")
  const [activeHref, setActiveHref] = useState<string>()
  const answer = useSuggestions(country, typed)
  const items = answer?.items ?? []
  const active = items.findIndex(({ href }) => href === activeHref)

  const suggestFor = (text: string): void => {
    setTyped(country ? text.trim() : "")
    setActiveHref(undefined)
  }
  const pick = ({ href }: Suggestion): void => {
    suggestFor("")
    open(href)
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    // While Chinese or Japanese is being composed, these keys choose characters.
    if (!typed || event.nativeEvent.isComposing) return
    if (event.key === "ArrowDown") setActiveHref(items[active + 1]?.href)
    else if (event.key === "ArrowUp") setActiveHref(items[(active === NONE ? items.length : active) - 1]?.href)
    else if (event.key === "Enter" && active !== NONE) pick(items[active])
    else if (event.key === "Escape") suggestFor("")
    else return
    event.preventDefault()
  }

  return (
    <form
      role="search"
      aria-label={label}
      action={action}
      onSubmit={(event) => {
        event.preventDefault()
        suggestFor("")
        submit(event.currentTarget)
      }}
      className="relative"
    >
      <input
        type="search"
        name="q"
        aria-label={label}
        placeholder={placeholder}
        defaultValue={q}
        autoFocus={autoFocus}
        // A popover focuses the field with this attribute, which React leaves out on a page that a link led to.
        ref={(input) => void input?.toggleAttribute("autofocus", Boolean(autoFocus))}
        maxLength={200}
        onChange={({ target }) => suggestFor(target.value)}
        onFocus={({ target }) => suggestFor(target.value)}
        onBlur={() => suggestFor("")}
        onKeyDown={onKeyDown}
        {...(country && {
          role: "combobox",
          autoComplete: "off",
          "aria-autocomplete": "list",
          "aria-controls": listId,
          "aria-expanded": items.length > 0,
          "aria-activedescendant": active === NONE ? undefined : `${listId}-${active}`,
        })}
        className="rounded-field bg-ui-bg-field shadow-borders-base placeholder:text-shop-muted h-10 w-full pr-11 pl-3 text-base lg:text-sm"
      />
      {children}
      {country && (
        <div
          hidden={!typed}
          // The field keeps the focus, or the list would close before the click.
          onMouseDown={(event) => event.preventDefault()}
          className="rounded-field bg-shop-background absolute inset-x-0 top-11 z-40 max-h-[70dvh] overflow-y-auto border p-1.5 shadow-lg"
        >
          <SuggestionList id={listId} items={items} active={active} onPick={pick} />
          <p role="status" className={items.length > 0 ? "sr-only" : "text-shop-muted px-3 py-2 text-sm"}>
            {typed && statusOf(answer)}
          </p>
        </div>
      )}
      <Navigating pending={pending} />
    </form>
  )
}
