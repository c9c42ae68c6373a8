import type { JsonPath, Problem, ProblemCode } from "./types"

export type TextPosition = { offset: number; line: number; column: number }

/** Input that cannot be stored even as a draft: unreadable, over a limit, or without a design's skeleton. */
export class DesignError extends Error implements Problem {
  readonly code: ProblemCode
  readonly path: JsonPath
  readonly position?: TextPosition

  constructor(code: ProblemCode, message: string, where: { path?: JsonPath; position?: TextPosition } = {}) {
    super(where.position ? `Line ${where.position.line}, column ${where.position.column}: ${message}` : message)
    this.name = "DesignError"
    this.code = code
    this.path = where.path ?? []
    this.position = where.position
  }
}

export function positionAt(text: string, offset: number): TextPosition {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  return { offset, line: lines.length, column: lines[lines.length - 1].length + 1 }
}
