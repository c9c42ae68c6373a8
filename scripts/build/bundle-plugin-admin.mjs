// `medusa plugin:build` takes no entry of ours, which leaving out a switched-off feature's pages needs.
import { createRequire } from "node:module"
import { isAbsolute, resolve } from "node:path"
import { build } from "vite"

const [outDir] = process.argv.slice(2)
/** @type {{ default: import("@medusajs/admin-vite-plugin").MedusaVitePlugin }} */
const { default: medusa } = createRequire(import.meta.url)("@medusajs/admin-vite-plugin")

await build({
  configFile: false,
  publicDir: false,
  logLevel: "warn",
  plugins: [medusa({ pluginMode: true, sources: [resolve("src/admin")] })],
  build: {
    outDir,
    emptyOutDir: true,
    minify: false,
    lib: { entry: resolve("src/admin/plugin.ts"), formats: ["es"], fileName: "index" },
    // Every package stays the host's, so that the dashboard and these pages share one React and one query client.
    rolldownOptions: { external: (id) => !id.startsWith(".") && !id.startsWith("\0") && !isAbsolute(id) },
  },
})
