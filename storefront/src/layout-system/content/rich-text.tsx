import type { ComponentConfig } from "@design/catalogue"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { Band } from "../parts/band"
import { Markdown } from "../parts/markdown"
import { Placeholder } from "../parts/placeholder"

export function RichText({ text, align, size, tone }: ComponentConfig<"RichText">): ReactNode {
  if (!text.trim()) return <Placeholder label="Rich text">Write its text.</Placeholder>
  return (
    <Band tone={tone} innerClassName="max-w-3xl">
      <Markdown
        text={text}
        className={clx(
          align === "center" && "text-center",
          size === "large" && "font-heading text-2xl leading-snug text-balance @2xl:text-4xl",
        )}
      />
    </Band>
  )
}
