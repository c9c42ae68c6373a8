import path from "node:path"
import type { NextConfig } from "next"
import { deferFramework } from "./build/defer-framework"

const config: NextConfig = {
  turbopack: {
    // The design format lives outside this folder, in src/design.
    root: path.join(__dirname, ".."),
    // Without the condition the rule also takes the stylesheet's fonts, and leaves their addresses unresolved.
    rules: { "*.woff2": { type: "asset", condition: { query: "?address" } } },
  },
  compiler: { runAfterProductionCompile: deferFramework },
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
