import { identify, type ProcessIdentity } from "./identity"

/** npm, and `run.mjs` where it could not replace itself. They stand between the user and this process. */
export const PARENTS: ProcessIdentity[] = (process.env.LAUNCHER_PARENT_PIDS ?? "")
  .split(",")
  .flatMap((pid) => (pid && identify(Number(pid))) || [])
