"use client"

import type { ComponentProps, ReactNode } from "react"
import type { FormAction } from "@/lib/forms"
import { Notice } from "../ui/notice"
import { FormContext } from "./form-context"
import { useActionForm } from "./use-action-form"

type ActionFormProps = Omit<ComponentProps<"form">, "action" | "onSubmit" | "ref"> & {
  action: FormAction
  /** Follows the action's `notice`, such as a link onward. */
  afterNotice?: ReactNode
}

/** A form that is sent once at a time, keeps what was typed, and shows its action's error or notice at its end. */
export function ActionForm({ action, afterNotice, children, ...props }: ActionFormProps): ReactNode {
  const { state, pending, formProps } = useActionForm(action)
  return (
    <form noValidate {...props} {...formProps}>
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
