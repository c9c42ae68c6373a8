import { becomeJest } from "../lib/jest"

const [suite, ...args] = process.argv.slice(2)

becomeJest(["--verbose", ...args], suite)
