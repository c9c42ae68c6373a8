import { SETTING_NAMES } from "../../src/config/settings"

export const NO_TELEMETRY = { MEDUSA_DISABLE_TELEMETRY: "true", NEXT_TELEMETRY_DISABLED: "1" }

/** Hides the developer's settings, in the shell and in `.env`, from a build or a test: a blank counts as unset. */
export const NO_SETTINGS = Object.fromEntries(SETTING_NAMES.map((name) => [name, ""]))
