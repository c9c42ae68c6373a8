import type { OrderUnits } from "@helpers/order-status"
import type { ReactNode } from "react"
import { askForReturn } from "@/lib/actions/order"
import { ActionForm } from "../form/action-form"
import { Field } from "../form/field"
import { NoteField } from "../form/note-field"
import { SelectField } from "../form/select-field"
import { Button } from "../ui/button"
import { nameOf } from "./order-card"

type Props = { orderId: string; items: OrderUnits[]; reasons: { value: string; label: string }[] }

export function OrderReturnForm({ orderId, items, reasons }: Props): ReactNode {
  const isSingle = items.length === 1 && items[0].quantity === 1
  return (
    <ActionForm action={askForReturn} className="flex flex-col gap-6">
      <input type="hidden" name="order" value={orderId} />
      {items.map((units) => (
        <fieldset key={units.id} className="grid min-w-0 gap-4 border-b pb-6 sm:grid-cols-[10rem_1fr]">
          <legend className="mb-3 font-semibold wrap-anywhere">{nameOf(units)}</legend>
          <Field
            name={`quantity.${units.id}`}
            label="Quantity"
            hint={`Up to ${units.quantity}`}
            type="number"
            inputMode="numeric"
            min={0}
            max={units.quantity}
            defaultValue={isSingle ? "1" : "0"}
          />
          {reasons.length > 0 && (
            <SelectField
              name={`reason.${units.id}`}
              label="Reason"
              optional
              options={[{ value: "", label: "Choose a reason" }, ...reasons]}
            />
          )}
        </fieldset>
      ))}
      <NoteField hint="Such as why you are returning it, or what is wrong with it." />
      <Button type="submit" className="max-sm:w-full">
        Send the request
      </Button>
    </ActionForm>
  )
}
