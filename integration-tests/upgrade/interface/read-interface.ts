import manifest from "../../../package.json"
import { SETTING_NAMES } from "../../../src/config/settings"
import { SETTING_KEYS } from "../../../src/modules/erpnext/settings"
import { suiteRoutes } from "../../support/routes"
import { configured, emittedEvents } from "./events"
import { keysOf, packageExports } from "./exports"
import { readSources } from "./program"

/** The names that a program can rely on, as the present sources have them. */
export function readInterface(): Record<string, string[]> {
  const sources = readSources()
  const lists = {
    // A caller never sees the name of a path's parameter.
    routes: suiteRoutes().map(({ method, path }) => `${method} ${path.replace(/:\w+/g, "*")}`),
    "environment settings": SETTING_NAMES,
    "plugin options": keysOf(sources, "src/modules/merchant-suite/options.ts", "SuiteOptions"),
    "Facebook provider options": keysOf(sources, "src/providers/facebook-auth/options.ts", "FacebookOptionsInput"),
    "mail provider options": keysOf(sources, "src/providers/mail/options.ts", "MailOptions"),
    "ERPNext settings": SETTING_KEYS,
    "npm commands": Object.keys(manifest.scripts),
    "emitted events": emittedEvents(sources),
    "subscribed events": configured(sources, "src/subscribers", "event"),
    jobs: configured(sources, "src/jobs", "name"),
    "package exports": packageExports(sources),
  }
  return Object.fromEntries(Object.entries(lists).map(([kind, names]) => [kind, [...new Set(names)].sort()]))
}
