import { Input } from "@medusajs/ui"
import { type ComponentProps, type ReactElement, useState } from "react"

type NumberInputProps = Omit<ComponentProps<typeof Input>, "value" | "onChange"> & {
  value: number | null
  onChange: (value: number | null) => void
}

const toNumber = (text: string): number | null => (text === "" ? null : Number(text))

/** Keeps what is typed, such as "1.0", for as long as it means the value. */
export function NumberInput({ value, onChange, ...props }: NumberInputProps): ReactElement {
  const [typed, setTyped] = useState("")
  return (
    <Input
      {...props}
      type="number"
      size="small"
      value={toNumber(typed) === value ? typed : (value ?? "")}
      onChange={({ target }) => {
        setTyped(target.value)
        onChange(toNumber(target.value))
      }}
    />
  )
}
