import * as medusa from "@medusajs/framework/utils"
import ts from "typescript"
import { sourceFiles } from "../../../scripts/build/sources"
import { WATCHED_DOCTYPES } from "../../../src/erpnext/setup/watched-doctypes"
import { hookEvent } from "../../../src/erpnext/tasks"
import type { Sources } from "./program"

const EMITS = /(^|\.)(emit|emitEventStep|announce|announcePrices|enqueue|queueKeys)$/
const EVENT_NAME = /^[\w-]+(\.[\w-]+)+$/

function within(node: ts.Node, found: ts.Node[] = []) {
  found.push(node)
  node.forEachChild((child) => void within(child, found))
  return found
}

/** The texts that appear in an expression: as they are, through a constant, or as one of Medusa's event names. */
function textsIn({ checker }: Sources, expression: ts.Node): string[] {
  return within(expression).flatMap((node) => {
    const type = checker.getTypeAtLocation(node)
    if (type.isStringLiteral()) return type.value
    const isMedusas = ts.isPropertyAccessExpression(node) && node.expression.getText().endsWith("Events")
    return (isMedusas && medusa[node.expression.getText()]?.[node.name.text]) || []
  })
}

/** What each file in a folder, such as `src/jobs`, gives one key of its `config`. */
export function configured(sources: Sources, folder: string, key: string) {
  return sourceFiles([folder]).flatMap((file) => {
    const config = sources.exportsOf(file).find(({ name }) => name === "config")
    return (config ? within(config.valueDeclaration) : [])
      .filter((node) => ts.isPropertyAssignment(node) && node.name.getText() === key)
      .flatMap((node: ts.PropertyAssignment) => textsIn(sources, node.initializer))
  })
}

/** The names in calls that emit, and those that are put together for ERPNext's webhooks. */
export function emittedEvents(sources: Sources) {
  const named = sources.files
    .flatMap((file) => within(file))
    .filter((node) => ts.isCallExpression(node) && EMITS.test(node.expression.getText()))
    .flatMap((call: ts.CallExpression) => call.arguments.flatMap((argument) => textsIn(sources, argument)))
  const hinted = WATCHED_DOCTYPES.flatMap(({ doctype, webhooks }) => [
    hookEvent(doctype, "saved"),
    ...(webhooks.includes("on_trash") ? [hookEvent(doctype, "trashed")] : []),
  ])
  return [...named.filter((name) => EVENT_NAME.test(name)), ...hinted]
}
