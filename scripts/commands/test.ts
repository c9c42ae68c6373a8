import { NO_SETTINGS, NO_TELEMETRY } from "../lib/environment"

const node = [process.execPath, "--experimental-vm-modules", "--disable-warning=ExperimentalWarning"]
// Medusa's in-memory modules keep timers running after the application has shut down.
const jest = ["node_modules/jest/bin/jest.js", "--forceExit", ...process.argv.slice(2)]

// Jest takes this process's place, so that a signal to npm reaches it.
process.execve!(process.execPath, [...node, ...jest], {
  ...process.env,
  ...NO_SETTINGS,
  ...NO_TELEMETRY,
  NODE_ENV: "test",
})
