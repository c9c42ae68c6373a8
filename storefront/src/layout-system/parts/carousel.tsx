import { ChevronLeft, ChevronRight } from "@medusajs/icons"
import type { ReactNode } from "react"
import { CarouselControls } from "./carousel-controls"

/** A row that scrolls sideways by touch, keyboard or its two buttons. `children` are list items with a width. */
export function Carousel({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div data-carousel className="relative">
      <ul
        tabIndex={0}
        aria-label={label}
        className="relative -m-1 flex snap-x snap-mandatory scroll-px-1 gap-4 overflow-x-auto scroll-smooth p-1 [scrollbar-width:none] *:shrink-0 *:snap-start @3xl:gap-6"
      >
        {children}
      </ul>
      <CarouselControls back={<ChevronLeft aria-hidden />} forward={<ChevronRight aria-hidden />} />
    </div>
  )
}
