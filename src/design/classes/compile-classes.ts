import { readFile } from "node:fs/promises"
import { createRequire } from "node:module"
import { compile } from "tailwindcss"
import { walkDesign } from "../nodes"
import type { Design } from "../types"
import { CLASS_PREFIX, prefixedClasses } from "./design-classes"
import tailwindConfig from "./tailwind-config"

// The output is in no cascade layer, so a design's class wins over a component's own.
const SOURCE = `
@import "tailwindcss/theme.css" prefix(${CLASS_PREFIX});
@reference "@medusajs/ui-preset/theme.css";
@config "shop";
@tailwind utilities;
`
const STYLESHEETS = ["tailwindcss/theme.css", "@medusajs/ui-preset/theme.css"]

/**
 * The CSS for every `className` in a design. Needs Node.
 * `resolveFrom` is a file from which Tailwind's and Medusa UI's packages can be found.
 */
export async function compileClasses(design: Design, resolveFrom: string): Promise<string> {
  const classes = walkDesign(design).flatMap(({ body }) =>
    typeof body.config?.className === "string" ? prefixedClasses(body.config.className) : [],
  )
  if (classes.length === 0) return ""

  const { resolve } = createRequire(resolveFrom)
  // A compiler remembers every class that it has seen, so each design gets its own.
  const compiler = await compile(SOURCE, {
    loadModule: async (path, base) => ({ path, base, module: tailwindConfig }),
    loadStylesheet: async (path, base) => ({
      path,
      base,
      content: STYLESHEETS.includes(path) ? await readFile(resolve(path), "utf8") : "",
    }),
  })
  // Tailwind's own `@property` rules hold `<`; escaping it keeps the text inert inside a style element.
  return compiler.build([...new Set(classes)]).replaceAll("<", "\\3c ")
}
