import { NO_SETTINGS, NO_TELEMETRY } from "./environment"

/** Jest takes this process's place, so that a signal to npm reaches it. `suite` names a folder that `npm test` omits. */
export function becomeJest(args: string[], suite = ""): void {
  const node = [process.execPath, "--experimental-vm-modules", "--disable-warning=ExperimentalWarning"]
  // Medusa makes many short-lived objects, and a larger young generation collects them less often.
  node.push("--max-semi-space-size=64")
  // Medusa's in-memory modules keep timers running after the application has shut down.
  const jest = ["node_modules/jest/bin/jest.js", "--forceExit", ...args]
  const env = { ...process.env, ...NO_SETTINGS, ...NO_TELEMETRY, NODE_ENV: "test", TEST_SUITE: suite }
  process.execve!(process.execPath, [...node, ...jest], env)
}
