"use client"

import { type ComponentProps, type ReactNode, useEffect, useRef } from "react"

/** When the checked radio has gone from the list, this checks the one that the cart has in its place. */
export function ChoiceGroup({ chosen, ...props }: ComponentProps<"fieldset"> & { chosen?: string }): ReactNode {
  const group = useRef<HTMLFieldSetElement>(null)
  useEffect(() => {
    const radios = [...(group.current?.querySelectorAll("input") ?? [])]
    const fallback = radios.find(({ value }) => value === chosen)
    if (fallback && !radios.some(({ checked }) => checked)) fallback.checked = true
  })
  return <fieldset ref={group} {...props} />
}
