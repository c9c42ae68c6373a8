import { useMemo } from "react"
import { definitionOf } from "../../../design/catalogue"
import { type Area, pageKeyOf } from "../../../design/nodes"
import { isPageKey, resolvePageDetails, slugOf } from "../../../design/pages"
import type { Design, NodeBody } from "../../../design/types"
import { useDesignText } from "./use-design-text"

type DesignNames = {
  componentName: (key: string) => string
  areaName: (design: Design, area: Area) => string
}

/** The words that tell one node from another of its kind. */
export function nodeDetail({ config = {} }: NodeBody): string {
  const detail = [config.heading, config.title, config.name, config.text].find(
    (value) => typeof value === "string" && value,
  )
  return typeof detail === "string" ? detail.slice(0, 60) : ""
}

export function useDesignNames(): DesignNames {
  const { t, label } = useDesignText()
  return useMemo(
    () => ({
      componentName: (key) => {
        const definition = definitionOf(key)
        return definition ? label(definition.label) : key
      },
      areaName: (design, area) => {
        const key = pageKeyOf(area)
        if (key === undefined) return t("areas.layout")
        const slug = slugOf(key)
        if (slug) return resolvePageDetails(design, slug).title
        return isPageKey(key) ? t(`areas.${key}`) : key
      },
    }),
    [t, label],
  )
}
