import { stripVTControlCharacters } from "node:util"

const ERROR_LINE = /\b(error|fatal|panic|failed)\b|Error:/i

/** Medusa logs one JSON object a line in production. */
function plain(line: string): string {
  try {
    const { level, message } = JSON.parse(line) as { level: string; message: string }
    return level === "error" ? `error: ${message.split("\n")[0]}` : ""
  } catch {
    return line.trim()
  }
}

/** The line of a failed program's output that most likely says why it failed. */
export function causeIn(output: string): string | undefined {
  const lines = stripVTControlCharacters(output).split("\n").map(plain).filter(Boolean)
  const messages = lines.filter((line) => !/^(at |throw )/.test(line))
  return (messages.find((line) => ERROR_LINE.test(line)) ?? messages.at(-1))
    ?.replace(/^error:\s*/i, "")
    .replace(/(:\/\/[^:/\s]*:)\S+@/g, "$1***@")
    .replace(/[.:]$/, "")
    .slice(0, 240)
}
