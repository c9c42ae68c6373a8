import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { toneOf } from "../parts/band"
import { ConfigButton } from "../parts/config-button"
import { HALF_PAGE } from "@/components/ui/picture"
import { ConfigPicture } from "../parts/config-picture"
import type { NodeProps } from "../types"

type HeroProps = NodeProps<"Hero">

const HEIGHTS = { tall: "min-h-[min(72svh,46rem)]", medium: "min-h-[min(56svh,32rem)]", short: "min-h-64" }

function HeroText({ id, config, context, className }: HeroProps & { className?: string }): ReactNode {
  const Heading = context.leadId === id ? "h1" : "h2"
  const size = config.height === "short" ? "text-3xl @lg:text-4xl" : "text-4xl @lg:text-5xl @xl:text-6xl"
  // The text takes its colour from the root, so that a class such as text-white reaches all of it.
  return (
    <div className={clx("@container flex w-full flex-col items-start gap-5", className)}>
      {config.eyebrow && <p className="eyebrow">{config.eyebrow}</p>}
      {config.title && <Heading className={`leading-[1.06] tracking-tight ${size}`}>{config.title}</Heading>}
      {config.subtitle && <p className="max-w-xl text-lg whitespace-pre-line opacity-85">{config.subtitle}</p>}
      <div className="mt-2 flex flex-wrap [justify-content:inherit] gap-3 empty:hidden">
        <ConfigButton link={config.button} />
        <ConfigButton link={config.secondButton} variant="secondary" />
      </div>
    </div>
  )
}

function CenteredHero(props: HeroProps): ReactNode {
  const { config } = props
  return (
    <section
      data-tone={toneOf(config.tone) ?? (config.image ? "inverse" : "surface")}
      className={`relative isolate grid place-items-center overflow-hidden border-b px-6 py-14 ${HEIGHTS[config.height]}`}
    >
      {config.image && (
        <ConfigPicture config={config} eager sizes="100vw" className="absolute inset-0 -z-10 opacity-40" />
      )}
      <HeroText {...props} className="max-w-3xl items-center justify-center text-center" />
    </section>
  )
}

function SplitHero(props: HeroProps): ReactNode {
  const { config } = props
  return (
    <section data-tone={toneOf(config.tone)} className="band @container">
      <div className="page-width grid items-center gap-8 @3xl:grid-cols-2 @3xl:gap-14">
        <HeroText {...props} />
        <ConfigPicture
          config={config}
          eager
          sizes={HALF_PAGE}
          className={clx(
            "rounded-shop aspect-4/3 w-full",
            { tall: "@3xl:aspect-9/8", medium: "", short: "aspect-2/1" }[config.height],
          )}
        />
      </div>
    </section>
  )
}

function BannerHero(props: HeroProps): ReactNode {
  const { config } = props
  return (
    <section
      className={`relative isolate flex items-end overflow-hidden p-[clamp(1rem,3vw,2.5rem)] max-md:pt-48 ${HEIGHTS[config.height]}`}
    >
      <ConfigPicture config={config} eager sizes="100vw" className="absolute inset-0 -z-10" />
      <div className="page-width">
        <div data-tone={toneOf(config.tone)} className="rounded-shop bg-shop-background max-w-[39rem] p-6 md:p-12">
          <HeroText {...props} />
        </div>
      </div>
    </section>
  )
}

const VARIANTS = { default: CenteredHero, split: SplitHero, banner: BannerHero }

export function Hero(props: HeroProps): ReactNode {
  const Variant = VARIANTS[props.config.variant]
  return <Variant {...props} />
}
