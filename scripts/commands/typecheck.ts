import { runInForeground } from "../lib/foreground"
import { TSC_CLI } from "../lib/paths"

const PROJECTS = [".", "src/admin", "scripts", "storefront"]

for (const project of process.argv.length > 2 ? process.argv.slice(2) : PROJECTS) {
  console.log(`Checking ${project}/tsconfig.json`)
  const cache = `.medusa/typecheck/${project.replace(/\W/g, "_")}.tsbuildinfo`
  const args = ["--project", project, "--noEmit", "--incremental", "--tsBuildInfoFile", cache]
  if (runInForeground([TSC_CLI, ...args]) !== 0) process.exitCode = 1
}
