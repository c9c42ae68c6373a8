import type { ComponentConfig, ComponentKey } from "@design/catalogue"
import type { LayoutNode } from "@design/prepare-nodes"
import type { Design } from "@design/types"
import type { ReactNode } from "react"
import type { Market } from "@/lib/data/regions"

/** A design with the CSS for its classes. */
export type StyledDesign = { design: Design; css: string }

export type { LayoutNode }

export type LayoutContext = Market & {
  /** Whether a draft is being shown. */
  preview: boolean
  /** The page, which `PropsChildren` draws. */
  page?: ReactNode
  /** The node whose heading is the page's main one. */
  leadId?: string
  /** The style of the surrounding header. */
  header?: ComponentConfig<"Header">["variant"]
}

export type NodeProps<Key extends ComponentKey> = {
  id: string
  config: ComponentConfig<Key>
  nodes: LayoutNode[]
  context: LayoutContext
}
