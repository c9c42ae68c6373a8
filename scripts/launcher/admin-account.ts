import { randomInt } from "node:crypto"
import { existsSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { Failure } from "../lib/failure"
import { writePrivateJson } from "../lib/json-file"
import { createTempDir } from "../lib/temp-dir"
import { query } from "../postgres/query"
import { runMedusa } from "./medusa"
import type { Shop } from "./shop"

type Account = { email: string; hash: string }

/** A generated password. Once the account's hash differs, the password has been changed and the note is stale. */
type Note = Account & { password: string; shown: boolean }

export type SignIn = { email: string; generated?: { password: string; file: string; shownBefore: boolean } }

// Without the letters and digits that look alike.
const ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"

function generatePassword(): string {
  const group = (): string => Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("")
  return Array.from({ length: 4 }, group).join("-")
}

/** The admins who can sign in, oldest first. */
function listAccounts(shop: Shop): Promise<Account[]> {
  return query<Account>(
    shop.databaseUrl,
    `select provider.entity_id as email, md5(provider.provider_metadata ->> 'password') as hash
     from provider_identity provider
     join auth_identity auth on auth.id = provider.auth_identity_id
     join "user" on "user".id = auth.app_metadata ->> 'user_id' and "user".deleted_at is null
     where provider.provider = 'emailpass' and provider.deleted_at is null
     order by "user".created_at`,
  )
}

async function setPassword(shop: Shop, label: string, email: string, password: string): Promise<void> {
  // In a file, because any user of the machine can read a program's arguments.
  const folder = createTempDir("admin")
  const file = join(folder.path, "credentials.json")
  writePrivateJson(file, { email, password })
  await runMedusa(shop, label, ["exec", "./src/scripts/set-up-admin.js", file]).finally(folder.remove)
}

function noteFile(shop: Shop): string {
  return join(shop.settings.storage.dataDir, "admin-password.json")
}

function readNote(shop: Shop): Note | undefined {
  return existsSync(noteFile(shop)) ? (JSON.parse(readFileSync(noteFile(shop), "utf8")) as Note) : undefined
}

/** Creates the first admin if nobody can sign in yet, or with `reset` gives an admin a new password. */
export async function ensureAdmin(shop: Shop, reset: boolean): Promise<void> {
  const { email, password: chosen } = shop.settings.firstAdmin
  const accounts = await listAccounts(shop)
  if (accounts.length > 0 && !reset) return
  if (accounts.length > 0 && !accounts.some((account) => account.email === email)) {
    throw new Failure(`No admin signs in as ${email}. Set ADMIN_EMAIL to the account, such as ${accounts[0].email}.`)
  }

  const password = chosen ?? generatePassword()
  // Noted first, so that a start that is cut short cannot leave an admin whose password nobody knows.
  if (chosen) rmSync(noteFile(shop), { force: true })
  else writePrivateJson(noteFile(shop), { email, password, hash: "", shown: false } satisfies Note)
  await setPassword(shop, accounts.length > 0 ? "Setting a new password" : "Creating the first admin", email, password)
}

/** What the closing block can say about signing in. */
export async function takeSignIn(shop: Shop): Promise<SignIn> {
  const accounts = await listAccounts(shop)
  const note = readNote(shop)
  const account = accounts.find(({ email }) => email === note?.email)
  if (note && account && [account.hash, ""].includes(note.hash)) {
    writePrivateJson(noteFile(shop), { ...note, hash: account.hash, shown: true })
    return { email: note.email, generated: { password: note.password, file: noteFile(shop), shownBefore: note.shown } }
  }
  rmSync(noteFile(shop), { force: true })
  return { email: (accounts.find(({ email }) => email === shop.settings.firstAdmin.email) ?? accounts[0]).email }
}
