"use client"

import { type ReactNode, useEffect, useRef, useState } from "react"

const BUTTON =
  "bg-shop-background absolute top-[38%] grid size-10 place-items-center rounded-full border shadow-md aria-disabled:opacity-0 aria-disabled:not-focus-visible:pointer-events-none aria-disabled:focus-visible:opacity-60"

function trackOf(controls: HTMLElement | null): HTMLElement | null | undefined {
  return controls?.closest("[data-carousel]")?.querySelector("ul")
}

export function CarouselControls({ back, forward }: { back: ReactNode; forward: ReactNode }): ReactNode {
  const root = useRef<HTMLDivElement>(null)
  const [room, setRoom] = useState({ before: false, after: false })

  useEffect(() => {
    const track = trackOf(root.current)
    if (!track) return
    const measure = (): void =>
      setRoom({ before: track.scrollLeft > 4, after: track.scrollLeft + track.clientWidth < track.scrollWidth - 4 })
    const resizes = new ResizeObserver(measure)
    resizes.observe(track)
    track.addEventListener("scroll", measure, { passive: true })
    return () => {
      resizes.disconnect()
      track.removeEventListener("scroll", measure)
    }
  }, [back])

  const move = (direction: number): void => {
    const track = trackOf(root.current)
    track?.scrollBy({ left: direction * track.clientWidth * 0.8 })
  }
  return (
    <div ref={root} hidden={!room.before && !room.after}>
      <button
        type="button"
        aria-label="Previous"
        aria-disabled={!room.before}
        onClick={() => move(-1)}
        className={`${BUTTON} left-2`}
      >
        {back}
      </button>
      <button
        type="button"
        aria-label="Next"
        aria-disabled={!room.after}
        onClick={() => move(1)}
        className={`${BUTTON} right-2`}
      >
        {forward}
      </button>
    </div>
  )
}
