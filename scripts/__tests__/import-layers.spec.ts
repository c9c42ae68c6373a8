import { spawnSync } from "node:child_process"

function lint(file: string, imports: string[]) {
  const input = imports.map((path, index) => `export * as part${index} from "${path}"`).join("\n")
  const args = ["node_modules/eslint/bin/eslint.js", "--stdin", "--stdin-filename", file, "--format", "json"]
  const [{ messages }] = JSON.parse(spawnSync(process.execPath, args, { input, encoding: "utf8" }).stdout)
  return messages.filter(({ ruleId }) => ruleId === "import-x/no-restricted-paths").map(({ line }) => imports[line - 1])
}

it("refuses an import from a folder above or beside, and takes one from below", () => {
  const refused = ["../quotes/ids", "../setup/set-up", "../../workflows", "../../onboarding/providers"]
  const taken = ["./once", "../parties/buyer", "../resolve", "../../modules/quote"]
  expect(lint("src/erpnext/orders/new.ts", [...refused, ...taken])).toEqual(refused)
}, 120_000)
