import { runInForeground } from "../lib/foreground"

const targets = process.argv.length > 2 ? process.argv.slice(2) : ["."]

process.exitCode = runInForeground(["node_modules/eslint/bin/eslint.js", "--max-warnings=0", ...targets])
