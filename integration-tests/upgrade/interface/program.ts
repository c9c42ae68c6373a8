import { join, relative, resolve } from "node:path"
import ts from "typescript"
import { sourceFiles } from "../../../scripts/build/sources"
import { ROOT } from "../../../scripts/lib/paths"

export type Sources = ReturnType<typeof readSources>

const OPTIONS = { strict: true, types: [], lib: ["lib.es2024.d.ts"], module: ts.ModuleKind.Preserve }

/** TypeScript's view of the backend. Of the packages it reads only zod, because Medusa's types take many seconds. */
export function readSources() {
  const host = ts.createCompilerHost(OPTIONS)
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const name = text.endsWith("/zod") ? "zod" : text
      return name.startsWith(".") || name === "zod"
        ? ts.resolveModuleName(name, from, OPTIONS, host)
        : { resolvedModule: undefined }
    })
  const paths = sourceFiles(["src"]).filter((path) => /^src\/(?!admin\/).+\.ts$/.test(relative(ROOT, path)))
  const program = ts.createProgram([...paths, join(ROOT, "src/admin/plugin.ts")], OPTIONS, host)
  const checker = program.getTypeChecker()
  return {
    checker,
    files: paths.map((path) => program.getSourceFile(path)),
    /** Values and types alike. */
    exportsOf: (file: string) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(resolve(ROOT, file)))),
  }
}
