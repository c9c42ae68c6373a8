import { COMPONENT_KEYS, definitionOf } from "../catalogue"
import type { Slot } from "../define-component"
import type { NodeVisit } from "../nodes"
import { fits, PAGE_SLOT_KEY, slotIn } from "../placement"
import type { Findings, Problem } from "../types"
import { checkFields, unknownKeys } from "./check-fields"
import { describeNode, suggest } from "./describe"

const SLOT_NAMES: Record<Slot, string> = {
  layout: "in the layout",
  page: "on a page",
  header: "in the header",
  container: "in a section or column",
}

export function checkNode(node: NodeVisit): Findings {
  const { key, body, path } = node
  const name = describeNode(node)
  const definition = definitionOf(key)
  if (!definition) {
    const message = `${name}: this component is unknown. It is kept, and the shop skips it.${suggest(key, COMPONENT_KEYS)}`
    return { errors: [], warnings: [{ code: "unknown_component", path, message }] }
  }

  const warnings: Problem[] = unknownKeys(body, ["config", "children", "hidden"], { path, name })
  const slot = slotIn(node.area, node.parent?.key)
  if (slot && !fits(key, slot) && key !== PAGE_SLOT_KEY) {
    const places = definition.fits.map((place) => SLOT_NAMES[place]).join(" or ")
    warnings.push({
      code: "misplaced",
      path,
      message: `${name}: it may not look right here. It is made to go ${places}.`,
    })
  }
  if (body.children?.length && !definition.holds) {
    const message = `${name}: it takes no children. They are kept, and the shop skips them.`
    warnings.push({ code: "misplaced", path: [...path, "children"], message })
  }

  const config = checkFields(definition.config, body.config ?? {}, { path: [...path, "config"], name })
  return { errors: config.errors, warnings: [...warnings, ...config.warnings] }
}
