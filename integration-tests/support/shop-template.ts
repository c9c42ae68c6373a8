import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"
import { fingerprint, sourceFiles, withImports } from "../../scripts/build/sources"
import { schemaFiles } from "../../scripts/launcher/prepare-database"
import { ROOT } from "../../scripts/lib/paths"
import { createTempDir, memoryFolder } from "../../scripts/lib/temp-dir"
import { startPostgres } from "../../scripts/postgres/embedded"
import { exclusively } from "../../scripts/processes/exclusively"
import { freePorts, runLauncher, TEST_ADMIN } from "./launcher"

export type DatabaseKind = "sample" | "empty"

const FIRST_START = ["src/scripts/seed-sample-shop.ts", "src/scripts/set-up-admin.ts"]
const TEMPLATES = join(ROOT, ".medusa/test-templates")

const copy = (from: string, to: string) => execFileSync("cp", ["-Rp", `${from}/.`, to])

/** The settings for a shop kept in `folder`. For an empty shop this starts the server that DATABASE_URL names. */
export async function openStorage(kind: DatabaseKind, folder: string) {
  const env = { DATA_DIR: join(folder, "data"), ADMIN_EMAIL: TEST_ADMIN.email, ADMIN_PASSWORD: TEST_ADMIN.password }
  if (kind === "sample") return { env, close: async () => undefined }

  const cluster = { directory: join(folder, "external"), password: "test", logFile: join(folder, "external.log") }
  const postgres = await startPostgres(cluster, { durable: false })
  // 127.1 is loopback too, but Medusa takes it for a remote host, as it would a merchant's own server.
  const DATABASE_URL = postgres.url("postgres").replace("127.0.0.1", "127.1")
  return { env: { ...env, DATABASE_URL }, close: postgres.stop }
}

async function runFirstStart(kind: DatabaseKind, folder: string) {
  const storage = await openStorage(kind, folder)
  const launcher = runLauncher({ ...storage.env, ...(await freePorts()) })
  try {
    await launcher.ready()
  } finally {
    await launcher.stop()
    await storage.close()
  }
}

/** Fills `folder` with what a real first start leaves behind. That start is run again when its inputs change. */
export async function copyTemplate(kind: DatabaseKind, folder: string) {
  const parent = join(TEMPLATES, kind)
  const inputs = [...schemaFiles(), ...withImports(sourceFiles(FIRST_START)), ...sourceFiles(["scripts/launcher"])]
  const template = join(parent, fingerprint(inputs).slice(0, 16))

  await exclusively(join(TEMPLATES, `${kind}-claims`), async () => {
    if (!existsSync(template)) {
      rmSync(parent, { recursive: true, force: true })
      mkdirSync(join(parent, "new"), { recursive: true })
      const first = createTempDir("template", memoryFolder())
      await runFirstStart(kind, first.path)
      rmSync(join(first.path, "data/logs"), { recursive: true })
      copy(first.path, join(parent, "new"))
      first.remove()
      renameSync(join(parent, "new"), template)
    }
    copy(template, folder)
  })
}
