import { catalogue, type ComponentKey } from "@design/catalogue"
import { designClasses } from "@design/classes/design-classes"
import { unstable_rethrow } from "next/navigation"
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from "react"
import { SoftLink } from "@/components/ui/soft-link"
import { markIncomplete } from "@/lib/cache/cached"
import { messageOf, warn } from "@/lib/log"
import { componentMap } from "./component-map"
import { expand } from "./expand"
import { NodeBoundary } from "./node-boundary"
import { Placeholder } from "./parts/placeholder"
import { PageSlot } from "./structure/containers"
import type { LayoutContext, LayoutNode } from "./types"

type RootProps = { className?: string; "data-design-node"?: string; "data-design-component"?: string }

async function draw<Key extends ComponentKey>(node: LayoutNode<Key>, context: LayoutContext): Promise<ReactNode> {
  try {
    const element = componentMap[node.key]({ id: node.id, config: node.config, nodes: node.children, context })
    return await expand(element, [DynamicLayoutRenderer, PageSlot, SoftLink])
  } catch (error) {
    unstable_rethrow(error)
    warn(`${node.key} could not be drawn and is left out. ${messageOf(error)}`)
    await markIncomplete()
    const { label } = catalogue[node.key]
    return expand(
      <Placeholder label={label}>It could not be drawn just now. Shoppers see the page without it.</Placeholder>,
      [],
    )
  }
}

/** The design's classes, and a preview's marks, go on the component's own root, so that no wrapper alters the layout. */
async function DesignNode({ node, context }: { node: LayoutNode; context: LayoutContext }): Promise<ReactNode> {
  const drawn = await draw(node, context)
  if (!drawn) return null
  const root: ReactElement<RootProps> =
    isValidElement<RootProps>(drawn) && (typeof drawn.type === "string" || drawn.type === SoftLink) ? (
      drawn
    ) : (
      <div>{drawn}</div>
    )
  const className = [root.props.className, designClasses(node.config.className)].filter(Boolean).join(" ")
  const marks = context.preview && !node.implied && { "data-design-node": node.id, "data-design-component": node.key }
  return <NodeBoundary>{cloneElement(root, { className, ...marks })}</NodeBoundary>
}

export function DynamicLayoutRenderer({ nodes, context }: { nodes: LayoutNode[]; context: LayoutContext }): ReactNode {
  return nodes.map((node) => <DesignNode key={`${node.id}:${node.key}`} node={node} context={context} />)
}
