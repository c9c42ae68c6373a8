import js from "@eslint/js"
import medusa from "@medusajs/eslint-plugin"
import reactHooks from "eslint-plugin-react-hooks"
import { defineConfig, globalIgnores } from "eslint/config"
import globals from "globals"
import tseslint from "typescript-eslint"

const TESTS = ["integration-tests/**", "**/__tests__/**"]

// Medusa's globs, such as **/modules/**, would also match the storefront's folders.
// The design format is shared with the storefront, so it imports zod itself and nothing of Medusa.
const medusaRules = medusa.configs.recommended
  .filter((config) => config.rules || config.plugins)
  .map((config) => ({ ...config, ignores: [...(config.ignores ?? []), "storefront/**", "src/design/**", ...TESTS] }))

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
  { files: ["src/admin/**/*.{ts,tsx}", "storefront/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  { files: TESTS, languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
])
