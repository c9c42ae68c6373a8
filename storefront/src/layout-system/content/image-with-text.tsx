import type { ComponentConfig } from "@design/catalogue"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { HALF_PAGE } from "@/components/ui/picture"
import { SHAPES } from "@/components/ui/shapes"
import { Band } from "../parts/band"
import { ConfigButton } from "../parts/config-button"
import { ConfigPicture } from "../parts/config-picture"
import { Markdown } from "../parts/markdown"

export function ImageWithText(config: ComponentConfig<"ImageWithText">): ReactNode {
  return (
    <Band tone={config.tone}>
      <div className="grid items-center gap-8 @3xl:grid-cols-2 @3xl:gap-16">
        <ConfigPicture
          config={config}
          sizes={HALF_PAGE}
          className={clx(
            "rounded-shop max-h-[42rem] w-full",
            SHAPES[config.imageShape],
            config.imageSide === "right" && "@3xl:order-last",
          )}
        />
        <div className="flex w-full max-w-lg flex-col items-start gap-5 @3xl:mx-auto">
          {config.eyebrow && <p className="eyebrow text-shop-accent">{config.eyebrow}</p>}
          {config.heading && <h2 className="text-3xl leading-[1.1] tracking-tight @5xl:text-5xl">{config.heading}</h2>}
          <Markdown text={config.text} className="opacity-85 @5xl:text-lg" />
          <ConfigButton link={config.button} />
        </div>
      </div>
    </Band>
  )
}
