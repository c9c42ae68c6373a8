import type { ReactNode } from "react"
import type { Suggestion } from "@/lib/data/suggestions"

type SuggestionListProps = { id: string; items: Suggestion[]; active: number; onPick: (item: Suggestion) => void }

export function SuggestionList({ id, items, active, onPick }: SuggestionListProps): ReactNode {
  return (
    <ul id={id} role="listbox" aria-label="Suggestions" hidden={items.length === 0}>
      {items.map((item, index) => (
        <li
          key={item.href}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          ref={index === active ? (element) => element?.scrollIntoView({ block: "nearest" }) : undefined}
          onClick={() => onPick(item)}
          className="dropdown-item aria-selected:bg-ui-bg-base-hover aria-selected:outline-shop-accent min-h-11 cursor-pointer gap-3 -outline-offset-2 aria-selected:outline-2"
        >
          {item.kind === "product" && (
            <span className="bg-shop-surface size-10 shrink-0 overflow-hidden rounded-sm">
              {item.picture && <img src={item.picture} alt="" className="size-full object-cover" />}
            </span>
          )}
          <span className="line-clamp-2 flex-1">{item.label}</span>
          <span className="text-shop-muted shrink-0">{item.note}</span>
        </li>
      ))}
    </ul>
  )
}
