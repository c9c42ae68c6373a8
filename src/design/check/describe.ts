import type { NodeAddress } from "../nodes"
import type { JsonPath } from "../types"

const MAX_NAME = 80

/** A name from the document, cut so that a message stays readable. */
export function shorten(name: string): string {
  return name.length > MAX_NAME ? `${name.slice(0, MAX_NAME)}…` : name
}

/** `links[0].href` */
export function describePath(path: JsonPath): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : `${index ? "." : ""}${shorten(step)}`))
    .join("")
}

/** `layout[0].children[2]` */
export function describeAddress({ area, indexes }: NodeAddress): string {
  return shorten(area) + indexes.map((index) => `[${index}]`).join(".children")
}

/** `pages.Home[2] Hero` */
export function describeNode(node: NodeAddress & { key: string }): string {
  return `${describeAddress(node)} ${shorten(node.key)}`
}

/** Points out a name that differs from a known one only in case or separators. */
export function suggest(name: string, known: readonly string[]): string {
  const fold = (value: string): string => value.toLowerCase().replace(/[\s_-]/g, "")
  const match = known.find((candidate) => fold(candidate) === fold(name))
  return match ? ` Did you mean "${match}"?` : ""
}
