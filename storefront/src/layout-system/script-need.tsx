import { isValidElement, type ReactNode } from "react"
import { ActionForm } from "@/components/form/action-form"
import { isClientComponent } from "./expand"
import { CarouselControls } from "./parts/carousel-controls"

/**
 * A page says "optional" when only its design's components could need React in the browser. Those that do say when.
 * `build/start-framework.ts` acts on it.
 */
type Need = "optional" | "when-used" | "at-once"

/** Client components that do nothing until the visitor acts, and can be used before their script has come. */
const WHEN_USED: unknown[] = [ActionForm, CarouselControls]

function clientComponentsIn(node: ReactNode): unknown[] {
  if (Array.isArray(node)) return node.flatMap(clientComponentsIn)
  if (!isValidElement<{ children?: ReactNode }>(node)) return []
  return [...(isClientComponent(node.type) ? [node.type] : []), ...clientComponentsIn(node.props.children)]
}

/** For a tree whose server components have been expanded. */
export function needOf(drawn: ReactNode): Need | undefined {
  const found = clientComponentsIn(drawn)
  if (found.length === 0) return undefined
  return found.every((type) => WHEN_USED.includes(type)) ? "when-used" : "at-once"
}

/** React moves the tag into the head. */
export function ScriptNeed({ need }: { need: Need | undefined }): ReactNode {
  return need && <meta name="shop-script" content={need} />
}
