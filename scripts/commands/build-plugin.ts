import { join } from "node:path"
import { ensureBuilt } from "../build/ensure-built"
import { backend, pluginAdmin, pluginTypes } from "../build/targets"
import { ROOT } from "../lib/paths"
import { runCommand } from "../processes/lifetime"

runCommand(async () => {
  const logDir = join(ROOT, ".medusa/logs")
  await ensureBuilt(backend, logDir)
  await Promise.all([pluginAdmin, pluginTypes].map((target) => ensureBuilt(target, logDir)))
})
