import { z } from "zod"
import { classes } from "./fields"
import type { DesignNode } from "./types"

/** A place that takes components: the top of the layout, the top of a page, or the inside of a component. */
export type Slot = "layout" | "page" | "header" | "container"

/** Headings of the editor's list of components to add. */
export type ComponentGroup = "Structure" | "Header" | "Content" | "Products" | "Notices"

type Description = {
  label: string
  description: string
  group: ComponentGroup
  /** Where it may go. */
  fits: readonly Slot[]
  /** What it may contain. Without this it takes no children. */
  holds?: Slot
  /** What it draws while it has no children of its own. */
  defaultChildren?: DesignNode[]
}

export type ComponentDefinition<Config extends z.ZodObject = z.ZodObject> = Description & { config: Config }

export const ANYWHERE: readonly Slot[] = ["layout", "page", "container"]

/** Every component takes `className` besides its own fields. */
export function defineComponent<Shape extends z.ZodRawShape>(
  definition: Description & { fields: Shape },
): ComponentDefinition<z.ZodObject<Shape & { className: ReturnType<typeof classes> }>> {
  const { fields, ...description } = definition
  return { ...description, config: z.object({ ...fields, className: classes() }) }
}
