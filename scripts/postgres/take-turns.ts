import { Client } from "pg"
import { stage } from "../lib/progress"
import { waitUntil } from "../lib/wait"

/** Runs the work while no other start on this database does. The lock ends with the connection, even after a kill. */
export async function takeTurns(url: string, work: () => Promise<void>): Promise<void> {
  const client = new Client({ connectionString: url })
  // The work's own connections report a lost server.
  client.on("error", () => undefined)
  // A statement that waited for the lock would keep a migration from building an index concurrently.
  const tryLock = async (): Promise<boolean> =>
    (await client.query<{ got: boolean }>("select pg_try_advisory_lock(hashtext('launcher')) as got")).rows[0].got
  try {
    await client.connect()
    if (!(await tryLock())) await stage("Waiting for another start to prepare the database", () => waitUntil(tryLock))
    await work()
  } finally {
    await client.end()
  }
}
