import { byteLength, MAX_BYTES } from "../limits"
import type { Design } from "../types"

/** Indented, unless the indentation would make the file too large to import again. */
export function writeDesign(design: Design): string {
  const indented = `${JSON.stringify(design, null, 2)}\n`
  return byteLength(indented) <= MAX_BYTES ? indented : JSON.stringify(design)
}
