import { DesignError } from "../design-error"
import { MAX_BYTES, TOO_LARGE } from "../limits"
import { type ReadDesign, toDesign } from "../to-design"
import { decodeText } from "./decode-text"
import { parseJson } from "./parse-json"

/** Throws a `DesignError` with line and column when the text is not JSON. */
export function readDesignText(text: string): ReadDesign {
  if (text.length > MAX_BYTES) throw new DesignError("limit", TOO_LARGE)
  return toDesign(parseJson(text))
}

export function readDesignFile(bytes: Uint8Array): ReadDesign {
  if (bytes.length > MAX_BYTES) throw new DesignError("limit", TOO_LARGE)
  return readDesignText(decodeText(bytes))
}
