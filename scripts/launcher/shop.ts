import type { Environment, Settings } from "../../src/config/settings"

/** What the stages of a start share. */
export type Shop = {
  settings: Settings
  databaseUrl: string
  logDir: string
  /** The settings as given, with the database's address and the generated secrets filled in. */
  backendEnv: Environment
}

/** A worker runs jobs and subscribers, and serves neither the admin nor the storefront. */
export function isWorker({ cluster }: Settings): boolean {
  return cluster.workerMode === "worker"
}
