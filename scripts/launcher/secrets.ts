import { randomBytes } from "node:crypto"
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { z } from "@medusajs/framework/zod"
import { Failure } from "../lib/failure"
import { writePrivateJson } from "../lib/json-file"
import { shown } from "../lib/paths"

const generated = z.string().default(() => randomBytes(32).toString("hex"))

const secretsSchema = z.object({ jwt: generated, cookie: generated, mfa: generated, database: generated })

export type Secrets = z.output<typeof secretsSchema>

/** Generates the secrets on the first start, and reads them on later ones. */
export function loadSecrets(dataDir: string): Secrets {
  const file = join(dataDir, "secrets.json")
  const text = existsSync(file) ? readFileSync(file, "utf8") : "{}"
  let secrets: Secrets
  try {
    secrets = secretsSchema.parse(JSON.parse(text))
  } catch {
    throw new Failure(`${shown(file)} is damaged. Restore it from a backup.`)
  }
  if (Object.values(secrets).some((secret) => !text.includes(secret))) writePrivateJson(file, secrets)
  return secrets
}
