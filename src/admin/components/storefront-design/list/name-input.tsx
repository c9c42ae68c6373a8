import { Input, Label } from "@medusajs/ui"
import { type ReactElement, useId } from "react"
import { MAX_NAME_LENGTH } from "../../../../design/limits"
import { useDesignText } from "../use-design-text"

export function NameInput({ value, onChange }: { value: string; onChange: (name: string) => void }): ReactElement {
  const { t } = useDesignText()
  const id = useId()
  return (
    <div className="flex flex-col gap-y-2">
      <Label htmlFor={id} size="small" weight="plus">
        {t("name")}
      </Label>
      <Input
        id={id}
        autoFocus
        required
        maxLength={MAX_NAME_LENGTH}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  )
}
