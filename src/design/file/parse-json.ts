import { visit } from "jsonc-parser"
import { shorten } from "../check/describe"
import { DesignError, positionAt } from "../design-error"
import { MAX_JSON_DEPTH, TOO_NESTED } from "../limits"
import type { ProblemCode } from "../types"
import { syntaxAdvice } from "./syntax-advice"

type Open = { values: unknown[]; keys: Set<string> }

function losesDigits(value: number, written: string): boolean {
  return !Number.isFinite(value) || (/^-?\d{16,}$/.test(written) && String(value) !== written)
}

/**
 * Reads JSON with comments and trailing commas. It builds the value itself because `jsonc-parser`'s own `parse`
 * lets a repeated key replace the first, treats `__proto__` as the prototype and recurses without limit.
 */
export function parseJson(text: string): unknown {
  const fail = (offset: number, message: string, code: ProblemCode = "syntax"): never => {
    throw new DesignError(code, message, { position: positionAt(text, offset) })
  }
  const parents: Open[] = []
  let current: Open = { values: [], keys: new Set() }

  const open = (offset: number): void => {
    if (parents.push(current) > MAX_JSON_DEPTH) fail(offset, TOO_NESTED, "limit")
    current = { values: [], keys: new Set() }
  }
  const close = (value: unknown): void => {
    current = parents.pop() ?? current
    current.values.push(value)
  }

  visit(
    text,
    {
      onArrayBegin: open,
      onArrayEnd: () => close(current.values),
      onObjectBegin: open,
      onObjectEnd: () => close(Object.fromEntries([...current.keys].map((key, index) => [key, current.values[index]]))),
      onObjectProperty: (key, offset) => {
        if (current.keys.has(key)) fail(offset, `"${shorten(key)}" appears twice in this object. Keep one of them.`)
        current.keys.add(key)
      },
      onLiteralValue: (value: unknown, offset, length) => {
        if (typeof value === "number" && losesDigits(value, text.slice(offset, offset + length))) {
          fail(offset, "this number is too large to keep exactly. Put it in double quotes.")
        }
        current.values.push(value)
      },
      onError: (code, offset) => fail(offset, syntaxAdvice(code, text.charAt(offset))),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  )
  if (current.values.length === 0)
    throw new DesignError("syntax", 'The design is empty. It needs "layout" and "pages".')
  return current.values[0]
}
