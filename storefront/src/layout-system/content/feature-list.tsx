import type { ComponentConfig } from "@design/catalogue"
import {
  ArchiveBox,
  ArrowUturnLeft,
  ChatBubbleLeftRight,
  CheckCircle,
  Clock,
  CreditCard,
  DocumentText,
  Gift,
  Heart,
  ShieldCheck,
  Star,
  Sun,
  TruckFast,
} from "@medusajs/icons"
import type { ReactNode } from "react"
import { Band } from "../parts/band"
import { Placeholder } from "../parts/placeholder"

const ICONS = {
  check: CheckCircle,
  truck: TruckFast,
  returns: ArrowUturnLeft,
  shield: ShieldCheck,
  card: CreditCard,
  chat: ChatBubbleLeftRight,
  clock: Clock,
  gift: Gift,
  heart: Heart,
  star: Star,
  sun: Sun,
  box: ArchiveBox,
  document: DocumentText,
  none: undefined,
}

const LOOKS = {
  columns: {
    list: "gap-10",
    item: "flex-col items-center gap-4 text-center",
    title: "font-heading text-xl font-medium",
  },
  cards: {
    list: "gap-4",
    item: "rounded-shop bg-shop-surface flex-col gap-4 p-6",
    title: "font-heading text-xl font-medium",
  },
  strip: { list: "gap-x-8 gap-y-4", item: "items-center gap-3 text-sm", title: "font-semibold" },
}

export function FeatureList({ heading, variant, items, tone }: ComponentConfig<"FeatureList">): ReactNode {
  const features = items.filter(({ title, text }) => title || text)
  if (features.length === 0) return <Placeholder label="Feature list">Add a feature.</Placeholder>
  const look = LOOKS[variant]
  return (
    <Band tone={tone} heading={heading} className={variant === "strip" ? "border-y py-5" : ""}>
      <ul className={`grid grid-cols-[repeat(auto-fit,minmax(min(14rem,100%),1fr))] ${look.list}`}>
        {features.map(({ icon, title, text }, index) => {
          const Icon = ICONS[icon]
          return (
            <li key={index} className={`flex ${look.item}`}>
              {Icon && (
                <span className="bg-shop-accent/10 text-shop-accent grid size-11 shrink-0 place-items-center rounded-[calc(var(--shop-radius)*2)]">
                  <Icon aria-hidden className="size-5" />
                </span>
              )}
              <div className="max-w-sm space-y-1">
                {title && <p className={look.title}>{title}</p>}
                {text && <p className="text-shop-muted whitespace-pre-line">{text}</p>}
              </div>
            </li>
          )
        })}
      </ul>
    </Band>
  )
}
