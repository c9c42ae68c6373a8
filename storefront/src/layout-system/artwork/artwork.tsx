import type { Artwork as ArtworkName } from "@design/components/shared-fields"
import type { ReactNode } from "react"
import { Arches, Drape, Shapes } from "./abstract"
import { Hills, Orchard } from "./nature"
import { Shelves } from "./shelves"

const DRAWINGS: Record<ArtworkName, () => ReactNode> = {
  shapes: Shapes,
  arches: Arches,
  drape: Drape,
  shelves: Shelves,
  orchard: Orchard,
  hills: Hills,
}

/** Fills its positioned parent. Each drawing is 1200 by 800, and is cropped around its middle. */
export function Artwork({ name }: { name: ArtworkName }): ReactNode {
  const Drawing = DRAWINGS[name]
  return (
    <svg aria-hidden viewBox="0 0 1200 800" preserveAspectRatio="xMidYMid slice" className="absolute inset-0 size-full">
      <Drawing />
    </svg>
  )
}
