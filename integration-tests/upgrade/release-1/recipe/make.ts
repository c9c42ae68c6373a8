import { execFileSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { ensureAdmin } from "../../../../scripts/launcher/admin-account"
import { runMedusa } from "../../../../scripts/launcher/medusa"
import { Failure } from "../../../../scripts/lib/failure"
import { ROOT, SERVER_DIR } from "../../../../scripts/lib/paths"
import { stage } from "../../../../scripts/lib/progress"
import { createTempDir } from "../../../../scripts/lib/temp-dir"
import { runCommand } from "../../../../scripts/processes/lifetime"
import { siteAsJson } from "../../../simulators/erpnext/keep-site"
import { TEST_ADMIN } from "../../../support/launcher"
import { prepareShop, serveShop } from "../../backend"
import { actionsOn } from "./actions"
import { recordAnswers } from "./answers"
import { crash } from "./crash"
import { fail } from "./fail"
import { trade } from "./trade"

const save = (file: string, content: string | Buffer) => writeFileSync(join(__dirname, "..", file), content)

/** Plain statements, which the `pg` client can load: no COPY and none of psql's commands. */
function dump(databaseUrl: string) {
  const args = ["--no-owner", "--no-privileges", "--rows-per-insert=100", databaseUrl]
  const sql = execFileSync("pg_dump", args, { encoding: "utf8", maxBuffer: Infinity })
  // Medusa notes the file of each workflow that it has run.
  return sql.replace(/^\\(un)?restrict .*$/gm, "").replaceAll(`${ROOT}/`, "")
}

// Runs on the sources of its own release, with PostgreSQL 17's pg_dump on PATH.
runCommand(async () => {
  const [databaseUrl] = process.argv.slice(2)
  if (!databaseUrl) throw new Failure("Give the URL of an empty database.")
  const prepared = await prepareShop({
    ...{ DATABASE_URL: databaseUrl, DATA_DIR: createTempDir("release").path, ADMIN_PASSWORD: TEST_ADMIN.password },
    // A server runs no jobs, which would take up the work that is to be left.
    MEDUSA_WORKER_MODE: "server",
  })
  await runMedusa(prepared.launched, "Adding the sample shop", ["exec", "./src/scripts/seed-sample-shop.js"])
  await ensureAdmin(prepared.launched, false)
  process.chdir(SERVER_DIR)
  const shop = actionsOn(await serveShop(prepared), databaseUrl)
  for (const step of [trade, fail, crash]) await stage(`Running ${step.name}.ts`, () => step(shop))

  save("shop.json", JSON.stringify({ ...shop.ids, answers: await recordAnswers(shop) }))
  await shop.sql("update api_key set token = 'pk_test', redacted = 'pk_test' where type = 'publishable'")
  save("database.sql.gz", gzipSync(dump(databaseUrl), { level: 9 }))
  save("erpnext.json.gz", gzipSync(siteAsJson(shop.site), { level: 9 }))
})
