import { readdir, readFile } from "node:fs/promises"
import { join } from "node:path"

/** What a shop without a mail server has written to an address, oldest first. */
export async function outboxMails(dataDir: string, email: string) {
  const folder = join(dataDir, "outbox")
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith(".txt")).sort()
  const mails = await Promise.all(names.map((name) => readFile(join(folder, name), "utf8")))
  return mails.filter((text) => text.includes(`To: ${email}\n`))
}
