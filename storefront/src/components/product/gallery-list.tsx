"use client"

import { useSearchParams } from "next/navigation"
import { type ReactNode, useEffect, useRef } from "react"

type GalleryListProps = {
  pictures: ReactNode[]
  /** The index of each variant's picture. */
  leads: Record<string, number>
  firstLead: number
}

/** The chosen variant's picture comes first: in a row to swipe on phones, and above the others on wider screens. */
export function GalleryList({ pictures, leads, firstLead }: GalleryListProps): ReactNode {
  const variantId = useSearchParams().get("variant") ?? ""
  const lead = Object.hasOwn(leads, variantId) ? leads[variantId] : firstLead
  const list = useRef<HTMLUListElement>(null)
  useEffect(() => {
    list.current?.scrollTo({ left: 0 })
  }, [lead])

  return (
    <ul
      ref={list}
      tabIndex={0}
      aria-label="Pictures"
      className="flex snap-x snap-mandatory grid-cols-2 gap-3 self-start overflow-x-auto md:grid"
    >
      {[...new Set([lead, ...pictures.keys()])].map((index) => (
        <li key={index} className="w-[88%] shrink-0 snap-center first:col-span-2 only:w-full md:w-auto">
          {pictures[index]}
        </li>
      ))}
    </ul>
  )
}
