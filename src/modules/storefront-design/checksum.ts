import { createHash } from "node:crypto"
import { isJsonObject } from "../../design/types"

function sortKeys(_key: string, value: unknown): unknown {
  return isJsonObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
}

/** The same for two documents that differ only in the order of their keys. */
export function checksumOf(document: string): string {
  return createHash("sha256")
    .update(JSON.stringify(JSON.parse(document), sortKeys))
    .digest("hex")
}
