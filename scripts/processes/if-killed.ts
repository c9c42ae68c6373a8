import { spawn } from "node:child_process"
import type { Socket } from "node:net"

/**
 * Runs a shell command if this process ends, even by `kill -9`, before the returned function is called.
 * A shell outside our process group waits on a pipe, which the kernel closes when we die.
 */
export function ifKilled(script: string, ...args: string[]): () => void {
  const guard = spawn("/bin/sh", ["-c", `read -r _ || { ${script}; }`, "guard", ...args], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  })
  const pipe = guard.stdin as Socket
  pipe.on("error", () => undefined).unref()
  guard.unref()
  return () => void guard.kill("SIGKILL")
}
