"use client"

import { type ReactNode, useState } from "react"
import { addToCart } from "@/lib/actions/add-to-cart"
import { ActionForm } from "../form/action-form"
import { Field } from "../form/field"
import { Button } from "../ui/button"
import { SoftLink } from "../ui/soft-link"
import type { Offer, Option } from "./choices"
import { Price } from "./price"

type PurchaseFormProps = { handle: string; options: Option[]; offers: Offer[]; first?: Offer; cartHref: string }

const CHOICE =
  "rounded-shop border-ui-border-strong has-checked:border-shop-primary has-checked:bg-shop-primary has-checked:text-shop-on-primary has-focus-visible:shadow-buttons-neutral-focus relative flex min-h-11 min-w-12 items-center justify-center border px-4 text-sm"

export function PurchaseForm({ handle, options, offers, first, cartHref }: PurchaseFormProps): ReactNode {
  const [chosen, setChosen] = useState(first?.values ?? {})
  const offerFor = (values: Offer["values"]): Offer | undefined =>
    offers.find((offer) => options.every(({ id }) => offer.values[id] === values[id]))
  const offer = offerFor(chosen)

  const choose = (values: Offer["values"]): void => {
    setChosen(values)
    const url = new URL(location.href)
    url.searchParams.set("variant", offerFor(values)?.id ?? "")
    history.replaceState(null, "", url)
  }

  return (
    <ActionForm
      action={addToCart}
      aria-label="Buy"
      className="flex flex-col gap-6"
      afterNotice={
        <SoftLink href={cartHref} className="text-link font-medium">
          View cart
        </SoftLink>
      }
    >
      <input type="hidden" name="handle" value={handle} />
      <div aria-live="polite" className="min-h-14">
        <p className="text-2xl">{offer?.price && <Price price={offer.price} />}</p>
        <p className="text-shop-muted mt-1 flex items-center gap-2 text-sm">
          <span
            className={`size-2 shrink-0 rounded-full ${offer?.buyable ? "bg-ui-tag-green-icon" : "bg-ui-tag-red-icon"}`}
          />
          <span>{offer?.stock ?? "This choice is not available"}</span>
          {offer?.sku && <span className="ml-auto text-xs">SKU {offer.sku}</span>}
        </p>
      </div>
      {options.map((option) => (
        <fieldset key={option.id}>
          <legend className="mb-2 text-sm font-medium">{option.title}</legend>
          <div className="flex flex-wrap gap-2">
            {option.values.map(({ id, label }) => {
              const values = { ...chosen, [option.id]: id }
              return (
                <label
                  key={id}
                  className={
                    offerFor(values)?.buyable ? CHOICE : `${CHOICE} text-shop-muted border-dashed line-through`
                  }
                >
                  <input
                    type="radio"
                    name={`option.${option.id}`}
                    value={id}
                    checked={chosen[option.id] === id}
                    onChange={() => choose(values)}
                    className="absolute inset-0 size-full cursor-pointer opacity-0"
                  />
                  {label}
                </label>
              )
            })}
          </div>
        </fieldset>
      ))}
      <div className="flex items-start gap-3">
        <Field
          name="quantity"
          label="Quantity"
          type="number"
          inputMode="numeric"
          min={1}
          defaultValue="1"
          className="w-24 shrink-0 [&>p]:sr-only"
        />
        <Button type="submit" disabled={!offer?.buyable} className="mt-[26px] flex-1">
          {offer?.buyable ? "Add to cart" : offer?.price ? "Sold out" : "Unavailable"}
        </Button>
      </div>
    </ActionForm>
  )
}
