import type { ComponentKey } from "@design/catalogue"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { toneOf } from "../parts/band"
import { DynamicLayoutRenderer } from "../renderer"
import type { LayoutContext, LayoutNode, NodeProps } from "../types"

type Variant = NonNullable<LayoutContext["header"]>

const ZONES = ["left", "center", "right", "below"] as const
type Zone = (typeof ZONES)[number]

/** Parts that are not named here go right. */
const AUTO_ZONES: Record<Variant, Partial<Record<ComponentKey, Zone>>> = {
  centered: { HeaderMenu: "left", VtBrand: "center" },
  inline: { VtBrand: "left", HeaderMenu: "center" },
  stacked: { VtBrand: "left", HeaderSearch: "center", HeaderMenu: "below" },
}

const ZONE_LOOKS: Record<Variant, Record<Zone, string>> = {
  centered: {
    left: "max-lg:empty:hidden sm:flex-1 sm:basis-0",
    center: "min-w-0 justify-center max-sm:mr-auto",
    right: "justify-end sm:flex-1 sm:basis-0",
    below: "lg:justify-center",
  },
  inline: {
    left: "min-w-0 empty:hidden",
    center: "max-lg:order-first max-lg:empty:hidden lg:flex-1 lg:pl-6",
    right: "ml-auto",
    below: "",
  },
  stacked: { left: "min-w-0 empty:hidden", center: "flex-1 justify-end lg:justify-center", right: "", below: "" },
}

function zoneOf({ key, config }: LayoutNode, variant: Variant): Zone {
  return "position" in config && config.position !== "auto" ? config.position : (AUTO_ZONES[variant][key] ?? "right")
}

export function Header({ config, nodes, context }: NodeProps<"Header">): ReactNode {
  const { variant } = config
  return (
    <header
      data-tone={toneOf(config.tone)}
      className={clx("bg-shop-background z-30 border-b px-(--band-x)", config.sticky && "sticky top-0")}
    >
      <div className="page-width flex items-center gap-x-1 lg:flex-wrap lg:gap-x-6">
        {ZONES.map((zone) => (
          <div
            key={zone}
            className={clx(
              "flex items-center gap-x-1 lg:gap-x-5",
              zone === "below" ? "empty:hidden max-lg:order-first lg:basis-full lg:border-t lg:py-0.5" : "min-h-16",
              ZONE_LOOKS[variant][zone],
            )}
          >
            <DynamicLayoutRenderer
              nodes={nodes.filter((part) => zoneOf(part, variant) === zone)}
              context={{ ...context, header: variant }}
            />
          </div>
        ))}
      </div>
    </header>
  )
}
