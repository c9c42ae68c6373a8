import { lineTitle, variantTitle } from "@helpers/line-titles"
import type { ReactNode } from "react"
import { dismissNotices, keepAvailable } from "@/lib/actions/cart"
import { linesOf } from "@/lib/data/cart"
import type { CheckedCart } from "@/lib/data/cart-check"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"

function Unavailable({ cart, problems, available }: CheckedCart): ReactNode {
  const lines = linesOf(cart)
  const hasRest = lines.some(({ id }) => available.get(id) !== 0)
  return (
    <Notice kind="error">
      <ActionForm action={keepAvailable} className="space-y-3">
        <p className="font-medium">Not everything in your cart can be ordered.</p>
        <ul className="list-disc space-y-1 pl-5">
          {lines
            .filter(({ id }) => problems.has(id))
            .map((line) => (
              <li key={line.id}>
                {[lineTitle(line), variantTitle(line)].filter(Boolean).join(", ")}: {problems.get(line.id)}
                <input type="hidden" name="line" value={line.id} />
              </li>
            ))}
        </ul>
        <Button type="submit" variant="secondary" size="small">
          {hasRest ? "Continue with what is available" : "Empty the cart"}
        </Button>
      </ActionForm>
    </Notice>
  )
}

/** What `checkCart` found. It holds forms of its own, so it cannot stand inside one. */
export function CartAlerts({ check }: { check: CheckedCart }): ReactNode {
  if (check.notices.length === 0 && check.problems.size === 0) return null
  return (
    <div className="space-y-3">
      {check.problems.size > 0 && <Unavailable {...check} />}
      {check.notices.length > 0 && (
        <Notice>
          <ActionForm action={dismissNotices} className="flex flex-wrap items-center justify-between gap-3">
            <p className="min-w-0 flex-1 basis-56 wrap-anywhere">{check.notices.join(" ")}</p>
            <Button type="submit" variant="secondary" size="small">
              Dismiss
            </Button>
          </ActionForm>
        </Notice>
      )}
    </div>
  )
}
