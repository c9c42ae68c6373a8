import { Check } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { ShopLink } from "../ui/shop-link"

export const STEPS = ["address", "delivery", "payment", "review"] as const
export type StepName = (typeof STEPS)[number]

type StepProps = { name: StepName; title: string; current: StepName; summary?: ReactNode; children: ReactNode }

/** One step of checkout: open, summed up once it is done, or only named while it lies ahead. */
export function Step({ name, title, current, summary, children }: StepProps): ReactNode {
  const isOpen = name === current
  const isDone = STEPS.indexOf(name) < STEPS.indexOf(current)
  return (
    <li aria-current={isOpen ? "step" : undefined} className="border-b py-6 first:pt-0 last:border-0">
      <div className="flex items-center gap-3">
        <span
          aria-hidden
          className={clx(
            "grid size-7 place-items-center rounded-full border text-sm",
            isOpen && "bg-shop-primary text-shop-on-primary border-transparent",
          )}
        >
          {isDone ? <Check /> : STEPS.indexOf(name) + 1}
        </span>
        <h2 className={clx("flex-1 text-xl", !isOpen && !isDone && "text-shop-muted")}>{title}</h2>
        {isDone && (
          <ShopLink
            href={`/checkout?step=${name}`}
            aria-label={`Edit ${name}`}
            className="text-link text-shop-accent py-1 text-sm"
          >
            Edit
          </ShopLink>
        )}
      </div>
      {isOpen && <div className="mt-6">{children}</div>}
      {isDone && <div className="text-shop-muted mt-2 pl-10 text-sm leading-relaxed">{summary}</div>}
    </li>
  )
}
