import { randomBytes } from "node:crypto"
import { mkdir, rename, writeFile } from "node:fs/promises"
import { join } from "node:path"

export type Mail = { from: string; to: string; subject: string; text?: string; html?: string }

/** Writes a mail as plain text, in which links stay whole. Only the owner can read it: links can open accounts. */
export async function writeToOutbox(folder: string, mail: Mail): Promise<string> {
  const now = new Date().toISOString()
  const name = `${now.replace(/[:.]/g, "-")}-${randomBytes(3).toString("hex")}.txt`
  const headers = Object.entries({ Date: now, From: mail.from, To: mail.to, Subject: mail.subject })
  const head = headers.map(([header, value]) => `${header}: ${value.replace(/\s+/g, " ")}`).join("\n")

  await mkdir(folder, { recursive: true, mode: 0o700 })
  const partial = join(folder, `.${name}.partial`)
  await writeFile(partial, `${head}\n\n${mail.text ?? mail.html}\n`, { mode: 0o600 })
  await rename(partial, join(folder, name))
  return name
}

/** Whether a notification's `external_id` names a file in the outbox, and not a mail that was sent. */
export function isOutboxName(id?: string | null): boolean {
  return Boolean(id?.endsWith(".txt"))
}
