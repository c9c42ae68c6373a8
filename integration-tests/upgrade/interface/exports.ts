import { globSync } from "node:fs"
import ts from "typescript"
import manifest from "../../../package.json"
import { ROOT } from "../../../scripts/lib/paths"
import type { Sources } from "./program"

function sourceOf(built: string) {
  return built.endsWith("/admin/index.mjs") ? "src/admin/plugin.ts" : built.replace(/^.*?\/(src\/.+)\.js$/, "$1.ts")
}

/** Each entry point of the package, and each name that it exports, as in `./design: presets`. */
export function packageExports({ exportsOf }: Sources) {
  return Object.entries(manifest.exports).flatMap(([pattern, target]) => {
    const source = sourceOf(typeof target === "string" ? target : target.default)
    return globSync(source, { cwd: ROOT }).flatMap((file) => {
      const entry = pattern.replace("*", file.split("/")[source.split("/").indexOf("*")])
      return [entry, ...(file.endsWith(".ts") ? exportsOf(file).map(({ name }) => `${entry}: ${name}`) : [])]
    })
  })
}

/** The keys of an exported type, and those of its nested objects, as in `erpnext.url`. */
export function keysOf({ checker, exportsOf }: Sources, file: string, typeName: string) {
  const keys = (type: ts.Type): string[] =>
    type.getProperties().flatMap((key) => {
      const value = checker.getTypeOfSymbol(key).getNonNullableType()
      const isNested = value.flags & ts.TypeFlags.Object && !checker.isArrayType(value)
      return [key.name, ...(isNested ? keys(value).map((inner) => `${key.name}.${inner}`) : [])]
    })
  const exported = exportsOf(file).find(({ name }) => name === typeName)
  return keys(checker.getDeclaredTypeOfSymbol(exported))
}
