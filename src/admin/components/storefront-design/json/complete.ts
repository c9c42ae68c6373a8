import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import { findNodeAtLocation, getLocation, parseTree } from "jsonc-parser"
import { designJsonSchema, type FieldSchema, schemaAt } from "../../../../design/json-schema"
import type { JsonPath } from "../../../../design/types"

const root = designJsonSchema()

function emptyValue(schema: FieldSchema): string {
  if (schema.$ref || schema.type === "array") return "[]"
  return schema.type === "object" ? "{}" : JSON.stringify(schema.default ?? true)
}

function keyOptions(text: string, path: JsonPath, hasValue: boolean): Completion[] {
  const tree = parseTree(text)
  const object = tree && findNodeAtLocation(tree, path)
  const present = object?.children
    ?.filter((property) => property.children?.[1])
    .map((property) => property.children?.[0].value)
  return Object.entries(schemaAt(root, asDesignPath(text, path))?.properties ?? {})
    .filter(([name]) => hasValue || !present?.includes(name))
    .map(([name, field]) => ({
      label: `"${name}"`,
      detail: field.title,
      info: field.description,
      apply: hasValue ? `"${name}"` : `"${name}": ${emptyValue(field)}`,
    }))
}

function valueOptions(schema?: FieldSchema): Completion[] {
  const values = schema?.type === "boolean" ? [true, false] : (schema?.enum ?? [])
  return values.map((value) => ({ label: JSON.stringify(value) }))
}

/** In the legacy form the whole text is the layout. */
function asDesignPath(text: string, path: JsonPath): JsonPath {
  return typeof path[0] === "number" && !text.trimStart().startsWith("{") ? ["layout", ...path] : path
}

export function completeDesign(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/"?[\w-]*/)
  if (!word || (word.from === word.to && !context.explicit)) return null

  const text = context.state.doc.toString()
  const { path, isAtPropertyKey, previousNode } = getLocation(text, context.pos)
  // A quote that ends a finished string starts nothing.
  if (word.text === '"' && previousNode && previousNode.offset < word.from) return null

  const rest = /^[\w-]*"?/.exec(text.slice(context.pos, context.pos + 100))?.[0] ?? ""
  const to = context.pos + rest.length
  const hasValue = /^\s*:/.test(text.slice(to, to + 100))
  const options = isAtPropertyKey
    ? keyOptions(text, path.slice(0, -1), hasValue)
    : valueOptions(schemaAt(root, asDesignPath(text, path)))

  // CodeMirror filters by the text up to the cursor; the closing quote after it is replaced too.
  const replacing = options.map((option): Completion => {
    const insert = typeof option.apply === "string" ? option.apply : option.label
    const anchor = word.from + insert.length - (/(?:\{\}|\[\]|"")$/.test(insert) ? 1 : 0)
    return {
      ...option,
      apply: (view) => view.dispatch({ changes: { from: word.from, to, insert }, selection: { anchor } }),
    }
  })
  return replacing.length > 0 ? { from: word.from, options: replacing } : null
}
