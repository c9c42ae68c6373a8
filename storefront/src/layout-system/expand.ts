import { cloneElement, createElement, Fragment, isValidElement, type ReactNode, Suspense } from "react"

type Props = { children?: ReactNode }
type ServerComponent = (props: Props) => ReactNode | Promise<ReactNode>

export function isClientComponent(type: unknown): boolean {
  return (type as { $$typeof?: symbol }).$$typeof === Symbol.for("react.client.reference")
}

async function expandList(nodes: ReactNode[], opaque: unknown[]): Promise<ReactNode[]> {
  const drawn = await Promise.all(nodes.map((node) => expand(node, opaque)))
  // A component's key has to outlive the component.
  return drawn.map((node, index) => {
    const source = nodes[index]
    const key = (isValidElement(source) ? source.key : null) ?? `#${index}`
    return isValidElement(node) ? cloneElement(node, { key }) : node
  })
}

/**
 * Runs the server components in a tree now, except the `opaque` ones, so that the caller can catch what they throw.
 * React's own way to contain a server error is Suspense, but it streams large boundaries after the page:
 * their content then needs script to appear, and shifts the layout when it does.
 */
export async function expand(node: ReactNode, opaque: unknown[]): Promise<ReactNode> {
  if (Array.isArray(node)) return expandList(node, opaque)
  if (!isValidElement<Props>(node) || opaque.includes(node.type)) return node

  const isClient = isClientComponent(node.type)
  if (typeof node.type === "function" && !isClient)
    return expand(await (node.type as ServerComponent)(node.props), opaque)

  const { children } = node.props
  const element = children === undefined ? node : cloneElement(node, undefined, await expand(children, opaque))
  // A client component cannot be run here. They are small, and Suspense keeps their errors from failing the response.
  return isClient ? createElement(Fragment, null, createElement(Suspense, null, element)) : element
}
