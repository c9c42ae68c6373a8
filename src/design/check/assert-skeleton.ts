import { DesignError } from "../design-error"
import { MAX_DEPTH, MAX_NODES } from "../limits"
import { type NodeAddress, pageArea } from "../nodes"
import { type Design, isJsonObject, type JsonObject, type JsonPath } from "../types"
import { describeAddress, describeNode, describePath } from "./describe"

function refuse(path: JsonPath, message: string): never {
  throw new DesignError("shape", message, { path })
}

/** Throws unless every list and node has the form that `Design` promises, within the limits on count and depth. */
export function assertSkeleton(document: JsonObject): asserts document is JsonObject & Design {
  let count = 0

  function assertNode(node: unknown, address: NodeAddress, path: JsonPath): void {
    if (++count > MAX_NODES) {
      const message = `The design has more than ${MAX_NODES.toLocaleString("en")} components. Remove some of them.`
      throw new DesignError("limit", message, { path })
    }
    if (address.indexes.length > MAX_DEPTH) {
      const top = describeAddress({ ...address, indexes: address.indexes.slice(0, 1) })
      const message = `${top}: components are nested more than ${MAX_DEPTH} levels deep. Move some of them up.`
      throw new DesignError("limit", message, { path })
    }
    const entries = isJsonObject(node) ? Object.entries(node) : []
    if (entries.length !== 1) {
      refuse(
        path,
        `${describeAddress(address)}: a component is an object with exactly one key, such as { "Hero": {} }.`,
      )
    }

    const [[key, body]] = entries
    const wrong = (field: JsonPath, advice: string): never =>
      refuse([...path, key, ...field], `${describeNode({ ...address, key })}: ${advice}`)
    if (!isJsonObject(body)) return wrong([], 'write {} or { "config": {} } after the name.')
    if (body.config !== undefined && !isJsonObject(body.config)) wrong(["config"], '"config" must be an object in { }.')
    if (body.hidden !== undefined && typeof body.hidden !== "boolean")
      wrong(["hidden"], '"hidden" must be true or false.')
    if (body.children === undefined) return
    if (!Array.isArray(body.children)) return wrong(["children"], '"children" must be a list in [ ].')
    assertList(body.children, address, [...path, key, "children"])
  }

  function assertList(nodes: unknown, { area, indexes }: NodeAddress, path: JsonPath): void {
    if (!Array.isArray(nodes)) refuse(path, `${describePath(path)}: it must be a list of components in [ ].`)
    nodes.forEach((node, index) => assertNode(node, { area, indexes: [...indexes, index] }, [...path, index]))
  }

  assertList(document.layout, { area: "layout", indexes: [] }, ["layout"])
  if (!isJsonObject(document.pages)) refuse(["pages"], 'pages: it must be an object such as { "Home": [] }.')
  for (const [key, nodes] of Object.entries(document.pages)) {
    assertList(nodes, { area: pageArea(key), indexes: [] }, ["pages", key])
  }
  for (const key of ["theme", "pageDetails"]) {
    if (document[key] !== undefined && !isJsonObject(document[key]))
      refuse([key], `${key}: it must be an object in { }.`)
  }
}
