import type { ComponentConfig } from "@design/catalogue"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { toneOf } from "../parts/band"
import { isComplete } from "../parts/config-button"
import { Placeholder } from "../parts/placeholder"

export function AnnouncementBar({ text, link, tone }: ComponentConfig<"AnnouncementBar">): ReactNode {
  if (!text.trim() && !isComplete(link)) {
    return (
      <Placeholder label="Announcement bar" className="py-2">
        Write its text.
      </Placeholder>
    )
  }
  return (
    <section aria-label="Announcement" data-tone={toneOf(tone)} className="px-4 py-2 text-center text-[13px]">
      {text}{" "}
      {isComplete(link) && (
        <ShopLink href={link.href} className="text-link ml-1 inline-block font-medium">
          {link.label}
        </ShopLink>
      )}
    </section>
  )
}
