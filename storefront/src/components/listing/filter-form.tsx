"use client"

import { type FormEvent, type ReactNode, useEffect, useRef } from "react"
import { Navigating } from "../ui/soft-link"
import { useQueryForm } from "../ui/use-query-form"

/** The whole page is drawn anew for each address, so this outlives the form. */
let lastTicked: { name: string; value: string } | undefined

/** Beside the products, a tick applies at once. In the drawer, the button does. */
export function FilterForm({ action, children }: { action: string; children: ReactNode }): ReactNode {
  const { pending, submit } = useQueryForm()
  const ref = useRef<HTMLFormElement>(null)

  useEffect(() => {
    const boxes = [...(ref.current?.querySelectorAll("input") ?? [])]
    const box = boxes.find(({ name, value }) => name === lastTicked?.name && value === lastTicked.value)
    lastTicked = undefined
    box?.closest("details")?.setAttribute("open", "")
    box?.focus()
  }, [])

  const onChange = ({ target, currentTarget }: FormEvent<HTMLFormElement>): void => {
    if (!(target instanceof HTMLInputElement) || target.type !== "checkbox" || target.closest(":popover-open")) return
    lastTicked = { name: target.name, value: target.value }
    submit(currentTarget, false)
  }
  const onSubmit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault()
    event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()
    submit(event.currentTarget)
  }
  return (
    <form
      ref={ref}
      aria-label="Filters"
      action={action}
      onChange={onChange}
      onSubmit={onSubmit}
      className="flex flex-1 flex-col"
    >
      {children}
      <Navigating pending={pending} />
    </form>
  )
}
