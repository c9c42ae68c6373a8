import { cloneElement, createElement, Fragment, isValidElement, type ReactNode, Suspense } from "react"

type Props = { children?: ReactNode }
type ServerComponent = (props: Props) => ReactNode | Promise<ReactNode>

/** Undefined for a client component, which refuses to be called on the server and says so. */
function run(component: ServerComponent, props: Props): { drawn: ReactNode | Promise<ReactNode> } | undefined {
  try {
    return { drawn: component(props) }
  } catch (error) {
    if (error instanceof Error && /is on the client/.test(error.message)) return undefined
    throw error
  }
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
 * their content then needs script to appear, and shifts the layout when it does. And any error fails a cached page.
 */
export async function expand(node: ReactNode, opaque: unknown[]): Promise<ReactNode> {
  if (Array.isArray(node)) return expandList(node, opaque)
  if (!isValidElement<Props>(node) || opaque.includes(node.type)) return node

  const isComponent = typeof node.type === "function"
  const result = isComponent && run(node.type as ServerComponent, node.props)
  if (result) return expand(await result.drawn, opaque)

  const { children } = node.props
  const element = children === undefined ? node : cloneElement(node, undefined, await expand(children, opaque))
  // Client components are small, and Suspense keeps their errors from failing the response.
  return isComponent ? createElement(Fragment, null, createElement(Suspense, null, element)) : element
}
