import type { Diagnostic } from "@codemirror/lint"
import { findNodeAtLocation, type Node, parseTree } from "jsonc-parser"
import { DesignError } from "../../../../design/design-error"
import { readDesignText } from "../../../../design/file/read-design"
import type { JsonPath } from "../../../../design/types"
import type { EditorProblem } from "../state/use-problems"

type Range = { from: number; to: number }
type Finding = Pick<EditorProblem, "severity" | "path" | "message">

/** A plain value is marked itself, and a list or object by its key. What is missing is marked on its parent. */
function rangeIn(tree: Node, path: JsonPath): Range {
  const node = findNodeAtLocation(tree, tree.type === "array" ? path.slice(1) : path)
  if (!node) return rangeIn(tree, path.slice(0, -1))
  const key = node.parent?.type === "property" ? node.parent.children?.[0] : undefined
  const { offset, length } = node.children ? (key ?? { offset: node.offset, length: 1 }) : node
  return { from: offset, to: offset + length }
}

function place(text: string, findings: Finding[]): Diagnostic[] {
  const tree = findings.length > 0 ? parseTree(text, [], { allowTrailingComma: true }) : undefined
  return findings.map(({ severity, path, message }) => ({
    ...(tree ? rangeIn(tree, path) : { from: 0, to: 0 }),
    severity,
    message,
  }))
}

export function offsetOf(text: string, path: JsonPath): number {
  const tree = parseTree(text, [], { allowTrailingComma: true })
  return tree ? rangeIn(tree, path).from : 0
}

/** Marks why the text cannot be read or, when it can, the design's problems. */
export function diagnose(text: string, problems: Finding[]): Diagnostic[] {
  try {
    const { notes } = readDesignText(text)
    return place(text, [...problems, ...notes.map((note) => ({ ...note, severity: "warning" as const }))])
  } catch (error) {
    if (!(error instanceof DesignError)) throw error
    const { position, path, message } = error
    if (!position) return place(text, [{ severity: "error", path, message }])
    return [{ from: position.offset, to: Math.min(position.offset + 1, text.length), severity: "error", message }]
  }
}
