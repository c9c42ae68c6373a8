import { runInForeground } from "../lib/foreground"

process.exitCode = runInForeground(["--import", "tsx", "integration-tests/faults/run.ts", ...process.argv.slice(2)])
