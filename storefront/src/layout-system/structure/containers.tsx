import { clx } from "@medusajs/ui"
import type { CSSProperties, ReactNode } from "react"
import { Band } from "../parts/band"
import { Placeholder } from "../parts/placeholder"
import { DynamicLayoutRenderer } from "../renderer"
import type { NodeProps } from "../types"

/** The renderer does not look inside this: a page has its own error and 404 handling. */
export function PageSlot({ page }: { page: ReactNode }): ReactNode {
  return page
}

export function PropsChildren({ context }: NodeProps<"PropsChildren">): ReactNode {
  return (
    <main id="content" className="flex-1">
      <PageSlot page={context.page} />
    </main>
  )
}

const WIDTHS = { page: "", narrow: "max-w-3xl", full: "max-w-none" }
const SPACINGS = {
  none: { outer: "py-0", inner: "gap-0" },
  small: { outer: "py-5", inner: "gap-5" },
  medium: { outer: "", inner: "gap-10" },
  large: { outer: "py-16 md:py-28", inner: "gap-16" },
}

export function Section({ config, nodes, context }: NodeProps<"Section">): ReactNode {
  if (nodes.length === 0 && !config.heading) return <Placeholder label="Section">Add components to it.</Placeholder>
  const { outer, inner } = SPACINGS[config.spacing]
  return (
    <Band
      tone={config.tone}
      heading={config.heading}
      className={clx(outer, config.width === "full" && "px-0")}
      innerClassName={WIDTHS[config.width]}
    >
      <div className={`nested flex flex-col ${inner}`}>
        <DynamicLayoutRenderer nodes={nodes} context={context} />
      </div>
    </Band>
  )
}

const ALIGNMENTS = { stretch: "items-stretch", top: "items-start", middle: "items-center" }

export function Columns({ config, nodes, context }: NodeProps<"Columns">): ReactNode {
  if (nodes.length === 0) return <Placeholder label="Columns">Add a component for each column.</Placeholder>
  const wide = { equal: -1, "wide-first": 0, "wide-last": config.count - 1 }[config.widths]
  const tracks = Array.from({ length: config.count }, (_, index) => `minmax(0, ${index === wide ? 2 : 1}fr)`)
  return (
    <Band tone={config.tone}>
      <div
        style={{ "--tracks": tracks.join(" ") } as CSSProperties}
        className={`nested grid grid-cols-1 gap-8 @2xl:grid-cols-(--tracks) ${ALIGNMENTS[config.align]}`}
      >
        <DynamicLayoutRenderer nodes={nodes} context={context} />
      </div>
    </Band>
  )
}
