import { Input } from "@medusajs/ui"
import type { ReactElement } from "react"
import { expandHex } from "../../../../design/contrast"
import { HEX_COLOR } from "../../../../design/safe-values"
import { useDesignText } from "../use-design-text"
import type { TextControlProps } from "./field-props"

export function ColorControl({ input, schema, value, onChange }: TextControlProps): ReactElement {
  const { t, label } = useDesignText()
  const fallback = String(schema.default ?? "")
  const shown = [value, fallback].find((color) => HEX_COLOR.test(color))
  return (
    <div className="flex shrink-0 items-center gap-x-1.5">
      <span
        className="shadow-borders-base focus-within:shadow-borders-interactive-with-focus size-7 rounded-md"
        style={{ background: shown }}
      >
        <input
          type="color"
          aria-label={t("form.pickColor", { name: label(schema.title ?? "") })}
          className="size-full cursor-pointer opacity-0"
          value={expandHex(shown ?? "#ffffff")}
          onChange={(event) => onChange(event.target.value)}
        />
      </span>
      <Input
        {...input}
        size="small"
        className="w-20 font-mono"
        spellCheck={false}
        placeholder={fallback || t("form.automatic")}
        value={value}
        onChange={(event) => onChange(event.target.value.trim())}
      />
    </div>
  )
}
