import { readFile, writeFile } from "node:fs/promises"
import path from "node:path"
import type { NextConfig } from "next"

/**
 * Has V8 compile React and Next in the background while they download. Otherwise it does so function by function as
 * they start, in one long task on the main thread.
 */
async function compileEagerly({ distDir }: { distDir: string }): Promise<void> {
  const manifest = await readFile(path.join(distDir, "build-manifest.json"), "utf8")
  for (const name of (JSON.parse(manifest) as { rootMainFiles: string[] }).rootMainFiles) {
    const file = path.join(distDir, name)
    await writeFile(file, `//# allFunctionsCalledOnLoad\n${await readFile(file, "utf8")}`)
  }
}

const config: NextConfig = {
  // The design format lives outside this folder, in src/design.
  turbopack: { root: path.join(__dirname, "..") },
  compiler: { runAfterProductionCompile: compileEagerly },
  // `npm run typecheck` checks types; a merchant's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: { agentUpgrade: false, optimizePackageImports: ["@medusajs/ui", "@medusajs/icons", "radix-ui"] },
  // Titles and social metadata go in the head for every client, not only for known crawlers.
  htmlLimitedBots: /.*/,
  // A logged address could hold a preview token, and a logged action a password.
  logging: { incomingRequests: false, serverFunctions: false },
  // Normalising turns 127.0.0.1 into localhost, and Next then takes a rewrite for one to another server.
  skipProxyUrlNormalize: true,
  poweredByHeader: false,
  agentRules: false,
}

export default config
