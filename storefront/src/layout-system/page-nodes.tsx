import type { PageKey } from "@design/pages"
import { flatten } from "@design/prepare-nodes"
import type { ReactNode } from "react"
import { loadContext, loadPageConfig } from "./configloader"
import { DynamicLayoutRenderer } from "./renderer"
import type { LayoutNode } from "./types"

export function firstHero(nodes: LayoutNode[]): LayoutNode<"Hero"> | undefined {
  return flatten(nodes).find((node): node is LayoutNode<"Hero"> => node.key === "Hero" && node.config.title !== "")
}

type PageNodesProps = {
  page: PageKey
  /** For a page with no content of its own: its main heading, unless a hero supplies one. */
  heading?: ReactNode
}

/** What the design puts on a page. */
export async function PageNodes({ page, heading }: PageNodesProps): Promise<ReactNode> {
  const [nodes, context] = await Promise.all([loadPageConfig(page), loadContext()])
  const leadId = heading ? firstHero(nodes)?.id : undefined
  return (
    <>
      {!leadId && heading}
      <DynamicLayoutRenderer nodes={nodes} context={{ ...context, leadId }} />
    </>
  )
}
