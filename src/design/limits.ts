export const MAX_BYTES = 1024 * 1024
export const MAX_NODES = 2000
export const MAX_NAME_LENGTH = 100
/** Components inside components; a top-level one has depth 1. */
export const MAX_DEPTH = 16
/** Brackets inside brackets. Sixteen components take 50, which leaves room for any config. */
export const MAX_JSON_DEPTH = 100

export const TOO_LARGE =
  "The design is larger than 1 MB. Shorten its texts, and link to images instead of embedding them."
export const TOO_NESTED = `The design is nested too deeply. Components may be ${MAX_DEPTH} levels deep; move some of them up.`

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
