"use client"

import { unstable_rethrow } from "next/navigation"
import { type ComponentProps, type ReactNode, startTransition, useActionState, useEffect, useRef } from "react"
import type { FormAction, FormState } from "@/lib/forms"
import { Notice } from "../ui/notice"
import { FormContext } from "./form-context"

const OFFLINE = "That did not go through. Check your connection and try again."

type ActionFormProps = Omit<ComponentProps<"form">, "action" | "onSubmit" | "ref"> & {
  action: FormAction
  /** Follows the action's `notice`, such as a link onward. */
  afterNotice?: ReactNode
}

/** A form that is sent once at a time, keeps what was typed, and shows its action's error or notice at its end. */
export function ActionForm({ action, afterNotice, children, ...props }: ActionFormProps): ReactNode {
  // A form sent before this script has loaded is posted by the browser, and its answer arrives here.
  const [posted, post] = useActionState(action, {})
  const [state, send, pending] = useActionState<FormState, FormData>(
    (previous, data) =>
      action(previous, data).catch((error: unknown) => {
        unstable_rethrow(error)
        return { error: OFFLINE }
      }),
    posted,
  )
  const form = useRef<HTMLFormElement>(null)
  const sending = useRef(false)

  useEffect(() => {
    if (pending) return
    sending.current = false
    form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus()
  }, [pending, state])

  return (
    <form
      noValidate
      {...props}
      ref={form}
      action={post}
      aria-busy={pending}
      onSubmit={(event) => {
        // Left to itself, React would empty the fields after every answer, errors included.
        event.preventDefault()
        if (sending.current) return
        sending.current = true
        const data = new FormData(event.currentTarget, event.nativeEvent.submitter)
        startTransition(() => send(data))
      }}
    >
      <FormContext value={state}>{children}</FormContext>
      {!pending && (state.error || state.notice) && (
        <div className="col-span-full w-full">
          <Notice kind={state.error ? "error" : "success"}>
            {state.error ?? state.notice} {!state.error && afterNotice}
          </Notice>
        </div>
      )}
    </form>
  )
}
