import { readdirSync } from "node:fs"
import { join } from "node:path"

/**
 * For each folder, its parts from top to bottom. A part imports only from the rows below its own.
 * @type {Record<string, string[][]>}
 */
const LAYERS = {
  src: [
    ["admin", "index.ts"],
    ["api", "subscribers", "jobs", "scripts", "migration-scripts", "search", "config"],
    ["links"],
    ["workflows"],
    ["catalogue", "erpnext", "onboarding", "order-mail", "rate-limits"],
    ["orders"],
    ["payments"],
    ["carts", "mail"],
    ["delivery"],
    ["providers"],
    ["modules"],
    ["database", "queue", "design"],
    ["helpers"],
  ],
  "src/workflows": [
    ["index.ts"],
    ["erpnext", "facebook", "onboarding", "storefront-design", "order-mail", "orders"],
    ["payments"],
    ["accounts", "sample-shop", "carts"],
    ["mail", "store-setup"],
  ],
  "src/erpnext": [
    ["runs", "subscribe.ts"],
    ["setup"],
    ["quotes", "reconcile", "invoices"],
    ["orders"],
    ["parties"],
    ["catalogue"],
    ["stock", "tax", "saving", "findings"],
    ["failures.ts", "accounting-periods.ts"],
    ["tasks.ts", "locks.ts", "read-rows.ts", "resolve.ts"],
    ["client", "admin-api.ts"],
  ],
}

/**
 * The zones of ESLint's `no-restricted-paths`. A part without a row is an error, because nothing would check it.
 * @param {string} root
 * @returns {{ target: string, from: string[], message: string }[]}
 */
export function importZones(root) {
  return Object.entries(LAYERS).flatMap(([folder, rows]) => {
    const known = [...rows.flat(), "__tests__"]
    const unplaced = readdirSync(join(root, folder)).find((name) => !name.startsWith(".") && !known.includes(name))
    if (unplaced) throw new Error(`Give ${folder}/${unplaced} a row in scripts/import-layers.mjs.`)
    return rows
      .flatMap((row, index) =>
        row.map((part) => ({
          target: join(root, folder, part),
          from: rows
            .slice(0, index + 1)
            .flat()
            .filter((other) => other !== part)
            .map((other) => join(root, folder, other)),
          message: `${folder}/${part} may import only from the rows below its own in scripts/import-layers.mjs.`,
        })),
      )
      .filter((zone) => zone.from.length)
  })
}
