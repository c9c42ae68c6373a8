"use client"

import type { PaymentMethod } from "@helpers/payment-methods"
import { type ReactNode, use } from "react"
import { FormContext } from "../form/form-context"
import { CardFields } from "./card-fields"

/** The chosen method opens below its name, by CSS, so that it does without script too. */
export function PaymentChoices({ methods }: { methods: PaymentMethod[] }): ReactNode {
  const usable = methods.filter(({ refusal }) => !refusal)
  const sent = use(FormContext).values?.provider
  const chosen = usable.find(({ id }) => id === sent) ?? usable.at(0)
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="sr-only">Way to pay</legend>
      {methods.map(({ id, name, description, refusal, card }) => (
        <div
          key={id}
          className="group/method rounded-field border-ui-border-strong has-checked:border-shop-primary overflow-hidden border text-sm has-disabled:border-dashed"
        >
          <label className="group-has-checked/method:bg-shop-surface flex cursor-pointer items-center gap-4 p-4 has-disabled:cursor-not-allowed">
            <input
              type="radio"
              name="provider"
              value={id}
              defaultChecked={id === chosen?.id}
              disabled={Boolean(refusal)}
              className="size-5 shrink-0"
            />
            <span className="min-w-0 wrap-anywhere">
              <span className="block font-medium">{name}</span>
              {refusal && <span className="text-shop-muted">{refusal}</span>}
            </span>
          </label>
          <div className="hidden space-y-3 border-t p-4 group-has-checked/method:block">
            {card && <CardFields providerId={id} card={card} />}
            {description && <p className="text-shop-muted whitespace-pre-line wrap-anywhere">{description}</p>}
          </div>
        </div>
      ))}
    </fieldset>
  )
}
