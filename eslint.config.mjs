import js from "@eslint/js"
import medusa from "@medusajs/eslint-plugin"
import { createNodeResolver, importX } from "eslint-plugin-import-x"
import reactHooks from "eslint-plugin-react-hooks"
import { defineConfig, globalIgnores } from "eslint/config"
import globals from "globals"
import tseslint from "typescript-eslint"
import { importZones } from "./scripts/import-layers.mjs"

const TESTS = ["integration-tests/**", "**/__tests__/**"]

// Medusa's globs, such as **/modules/**, would also match the storefront's folders.
// The design format and the helpers are shared with the storefront, so they import zod itself and nothing of Medusa.
const medusaRules = medusa.configs.recommended
  .filter((config) => config.rules || config.plugins)
  .map((config) => ({
    ...config,
    ignores: [...(config.ignores ?? []), "storefront/**", "src/{design,helpers}/**", ...TESTS],
  }))

export default defineConfig([
  globalIgnores(["**/.medusa", "**/.next", ".data*", ".storefront-bench", "test-results", "**/next-env.d.ts"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  medusaRules,
  {
    languageOptions: { globals: { ...globals.node } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx,mts}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js", ".json"] })] },
    rules: { "import-x/no-restricted-paths": ["error", { zones: importZones(import.meta.dirname) }] },
  },
  { files: ["src/admin/**/*.{ts,tsx}", "storefront/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  { files: TESTS, languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
])
