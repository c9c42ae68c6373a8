import type { Environment, Settings } from "../../src/config/settings"

/** What the stages of a start share. */
export type Shop = {
  settings: Settings
  databaseUrl: string
  logDir: string
  /** The settings as given, with the database's address and the generated secrets filled in. */
  backendEnv: Environment
}
