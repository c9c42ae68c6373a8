import { join } from "node:path"
import { ensureBuilt } from "../build/ensure-built"
import { admin, backend, storefront } from "../build/targets"
import { ROOT } from "../lib/paths"
import { runCommand } from "../processes/lifetime"

runCommand(async () => {
  for (const target of [backend, admin, storefront]) {
    if (!(await ensureBuilt(target, join(ROOT, ".medusa/logs")))) console.log(`The ${target.name} is up to date.`)
  }
})
