import { NO_SETTINGS, NO_TELEMETRY } from "../lib/environment"
import { runInForeground } from "../lib/foreground"

const node = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"]

process.exitCode = runInForeground(
  [...node, "node_modules/jest/bin/jest.js", "--forceExit", ...process.argv.slice(2)],
  {
    ...NO_SETTINGS,
    ...NO_TELEMETRY,
    NODE_ENV: "test",
  },
)
