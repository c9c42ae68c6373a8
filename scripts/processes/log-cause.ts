import { stripVTControlCharacters } from "node:util"

const ERROR_LINE = /(\b|_)(error|fatal|panic|failed)\b|Error:|^\[[A-Z_]+\] |not found/i
/** Stack frames, and the headlines that Vite, Next and Medusa print above the cause. */
const SAYS_NOTHING = /^(at |throw )|build (failed|error occurred)|failed to compile|with the following error:\s*$/i

/** Medusa logs one JSON object a line in production. */
function plain(line: string): string {
  try {
    const { level, message } = JSON.parse(line) as { level: string; message: string }
    return level === "error" ? `error: ${message.split("\n")[0]}` : ""
  } catch {
    return line.trim()
  }
}

/**
 * The line of a failed program's output that most likely says why it failed:
 * the first error of one that never got going, and the last of a server, which outlives most errors.
 */
export function causeIn(output: string, which: "first" | "last"): string | undefined {
  const lines = stripVTControlCharacters(output).split("\n").map(plain)
  const errors = lines.filter((line) => ERROR_LINE.test(line) && !SAYS_NOTHING.test(line))
  const cause = which === "first" ? (errors[0] ?? lines.findLast(Boolean)) : errors.at(-1)
  return cause
    ?.replace(/^error:\s*/i, "")
    .replace(/(:\/\/[^:/\s]*:)\S+@/g, "$1***@")
    .replace(/[.:]$/, "")
    .replace(/^(.{200}).+/, "$1…")
}
