import { Input } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { TextControlProps } from "./field-props"

type NumberControlProps = Omit<TextControlProps, "onChange"> & { onChange: (value: number) => void }

export function NumberControl({ input, schema, value, onChange }: NumberControlProps): ReactElement {
  // The box may be empty on the way from one number to the next, without the design changing.
  const [isEmpty, setEmpty] = useState(false)
  return (
    <Input
      {...input}
      size="small"
      type="number"
      min={schema.minimum}
      max={schema.maximum}
      value={isEmpty ? "" : value}
      onBlur={() => setEmpty(false)}
      onChange={({ target: { valueAsNumber } }) => {
        setEmpty(!Number.isFinite(valueAsNumber))
        if (Number.isFinite(valueAsNumber)) onChange(valueAsNumber)
      }}
    />
  )
}
