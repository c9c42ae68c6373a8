import type { Design, DesignNode, JsonPath, NodeBody } from "./types"

/** The layout, or one page's list of nodes. */
export type Area = "layout" | `pages.${string}`

/** Where a node stands: its area, then its index at each level. */
export type NodeAddress = { area: Area; indexes: number[] }

export type NodeVisit = NodeAddress & {
  key: string
  body: NodeBody
  /** The path of the node's body, ending in its key. */
  path: JsonPath
  parent?: NodeVisit
}

export function readNode(node: DesignNode): { key: string; body: NodeBody } {
  const [[key, body]] = Object.entries(node)
  return { key, body }
}

export function pageArea(key: string): Area {
  return `pages.${key}`
}

export function pageKeyOf(area: Area): string | undefined {
  return area === "layout" ? undefined : area.slice("pages.".length)
}

export function areasOf(design: Design): Area[] {
  return ["layout", ...Object.keys(design.pages).map(pageArea)]
}

export function nodesIn(design: Design, area: Area): DesignNode[] {
  const page = pageKeyOf(area)
  if (page === undefined) return design.layout
  return Object.hasOwn(design.pages, page) ? design.pages[page] : []
}

/** Names a node for the editor and its preview, such as `pages.Home/2/0`. */
export function nodeId({ area, indexes }: NodeAddress): string {
  return [area, ...indexes].join("/")
}

/** Every node of one area, parents before their children. */
export function walkArea(design: Design, area: Area): NodeVisit[] {
  const page = pageKeyOf(area)
  const visits: NodeVisit[] = []
  const visitAll = (nodes: DesignNode[], listPath: JsonPath, parent?: NodeVisit): void =>
    nodes.forEach((node, index) => {
      const { key, body } = readNode(node)
      const indexes = [...(parent?.indexes ?? []), index]
      const visit = { area, indexes, key, body, path: [...listPath, index, key], parent }
      visits.push(visit)
      visitAll(body.children ?? [], [...visit.path, "children"], visit)
    })
  visitAll(nodesIn(design, area), page === undefined ? ["layout"] : ["pages", page])
  return visits
}

export function walkDesign(design: Design): NodeVisit[] {
  return areasOf(design).flatMap((area) => walkArea(design, area))
}

/** The address in a `nodeId`. */
export function addressOf(id: string): NodeAddress | undefined {
  const [, area, indexes] = /^(layout|pages\.[^/]+)\/(\d+(?:\/\d+)*)$/.exec(id) ?? []
  return area ? { area: area as Area, indexes: indexes.split("/").map(Number) } : undefined
}

/** The innermost node that a path leads into. */
export function addressAt(path: JsonPath): NodeAddress | undefined {
  if (path[0] !== "layout" && path[0] !== "pages") return undefined
  const indexes: number[] = []
  // A path goes on in threes: an index, the component's key, "children".
  for (let at = path[0] === "layout" ? 1 : 2; typeof path[at] === "number"; at += 3) {
    indexes.push(Number(path[at]))
    if (path[at + 2] !== "children") break
  }
  return indexes.length ? { area: path[0] === "layout" ? "layout" : pageArea(String(path[1])), indexes } : undefined
}

export function visitAt(design: Design, address: NodeAddress): NodeVisit | undefined {
  const id = nodeId(address)
  return walkArea(design, address.area).find((visit) => nodeId(visit) === id)
}
