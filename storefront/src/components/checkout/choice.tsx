import type { ComponentProps, ReactNode } from "react"

type ChoiceProps = ComponentProps<"input"> & { label: string; description?: string; price?: string }

export function Choice({ label, description, price, ...input }: ChoiceProps): ReactNode {
  return (
    <label className="rounded-field border-ui-border-strong has-checked:border-shop-primary has-checked:bg-shop-surface flex cursor-pointer items-center gap-4 border p-4 text-sm has-disabled:cursor-not-allowed has-disabled:border-dashed">
      <input type="radio" {...input} className="size-5 shrink-0" />
      <span className="flex-1">
        <span className="block font-medium">{label}</span>
        <span className="text-shop-muted whitespace-pre-line">{description}</span>
      </span>
      <span className="shrink-0 font-medium">{price}</span>
    </label>
  )
}
