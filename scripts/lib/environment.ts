import { SETTING_NAMES } from "../../src/config/settings"

export const NO_TELEMETRY = { MEDUSA_DISABLE_TELEMETRY: "true", NEXT_TELEMETRY_DISABLED: "1" }

/** Hides the developer's settings, in the shell and in `.env`, from a build or a test: a blank counts as unset. */
export const NO_SETTINGS = Object.fromEntries(SETTING_NAMES.map((name) => [name, ""]))

const SYSTEM_VARIABLE = /^(PATH|HOME|TMPDIR|TZ|LANG|LC_\w+|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|LD_LIBRARY_PATH)$/

/** For programs that must see no setting and no secret: the builds and the storefront. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  const system = Object.entries(process.env).filter(([name]) => SYSTEM_VARIABLE.test(name))
  return { ...Object.fromEntries(system), ...NO_TELEMETRY, NODE_ENV: "production" }
}
