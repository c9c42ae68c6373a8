import { existsSync, readFileSync } from "node:fs"
import { parseEnv } from "node:util"
import type { Environment } from "../../src/config/settings"

export function readEnvFile(file: string): Environment {
  if (!existsSync(file)) return {}
  const bytes = readFileSync(file)
  // Windows editors and PowerShell write a byte order mark or UTF-16; TextDecoder drops the mark.
  return parseEnv(new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes))
}
