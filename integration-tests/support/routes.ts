import { globSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { ROOT } from "../../scripts/lib/paths"

const API = join(ROOT, "src/api")

/** Every route that the suite adds, found as Medusa finds them. `example` has a value for each parameter. */
export function suiteRoutes() {
  return globSync("**/route.ts", { cwd: API })
    .sort()
    .flatMap((file) => {
      const exports = readFileSync(join(API, file), "utf8").match(
        /^export (?:(?:async )?function \w+|const \w+|\{[^}]*})/gm,
      )
      const methods = exports.join().match(/\b(GET|POST|PUT|PATCH|DELETE)\b/g)
      const path = `/${dirname(file).replace(/\[(\w+)]/g, ":$1")}`
      return methods.map((method) => ({ method, path, example: path.replace(/:\w+/g, "unknown") }))
    })
}
