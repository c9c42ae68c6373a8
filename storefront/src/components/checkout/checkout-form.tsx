"use client"

import { type ReactNode, useState } from "react"
import { checkOut } from "@/lib/actions/checkout"
import { FormContext } from "../form/form-context"
import { useActionForm } from "../form/use-action-form"
import { Notice } from "../ui/notice"
import { useAutosave } from "./use-autosave"
import { useOpenErrors } from "./use-open-errors"

type CheckoutFormProps = {
  children: ReactNode
  button: ReactNode
  /** The fields start with an address that the cart may not have been priced for. */
  startsFilled: boolean
  /** Any text that changes with the cart's items. */
  items: string
}

/** Its two parts are cells of the page's grid, so that a phone can show the order between them. */
export function CheckoutForm({ children, button, startsFilled, items }: CheckoutFormProps): ReactNode {
  const { state, pending, formProps } = useActionForm(checkOut)
  const { total, error: saveError, cancel, handlers } = useAutosave(formProps.ref, startsFilled)
  const isUpdating = total === "updating"

  const { fieldErrors, noteEdit, ...open } = useOpenErrors(state, items)
  const error = saveError ?? open.error
  // Only a form that was posted without script needs refilling. Later values would overwrite the cart's.
  const [values] = useState(state.values)

  return (
    <form
      noValidate
      aria-label="Checkout"
      data-total={total}
      className="contents"
      {...formProps}
      onSubmit={(event) => {
        cancel()
        formProps.onSubmit(event)
      }}
      onChange={(event) => {
        noteEdit(event.target.getAttribute("name") ?? "")
        handlers.onChange(event)
      }}
      onBlur={(event) => !pending && handlers.onBlur(event)}
    >
      <FormContext value={{ ...state, fieldErrors, values }}>
        <div className="space-y-10">{children}</div>
        <div className="order-last space-y-4 lg:col-start-1">
          {error && !pending && <Notice kind="error">{error}</Notice>}
          <fieldset disabled={isUpdating} className="min-w-0">
            {button}
          </fieldset>
          <p role="status" className="text-shop-muted min-h-5 text-center text-sm">
            {isUpdating && "Updating your total…"}
          </p>
        </div>
      </FormContext>
    </form>
  )
}
