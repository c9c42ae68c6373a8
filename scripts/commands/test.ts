import { becomeJest } from "../lib/jest"

becomeJest(process.argv.slice(2))
