import path from "node:path"
import type { NextConfig } from "next"

const config: NextConfig = {
  turbopack: {
    // The design format lives outside this folder, in src/design.
    root: path.join(__dirname, ".."),
    // Without the condition the rule also takes the stylesheet's fonts, and leaves their addresses unresolved.
    rules: { "*.woff2": { type: "asset", condition: { query: "?address" } } },
  },
  cacheHandler: path.join(__dirname, "src/lib/cache/handler.mjs"),
  cacheMaxMemorySize: 0,
  images: {
    // The file store's address is a setting, which a build cannot know. `app/media` stands in for it.
    localPatterns: [{ pathname: "/media/**", search: "" }],
    formats: ["image/avif", "image/webp"],
    imageSizes: [96, 192, 384],
    deviceSizes: [640, 828, 1200, 1920, 2560],
    // An upload gets a new name, so a resized copy never goes out of date.
    minimumCacheTTL: 30 * 24 * 60 * 60,
    maximumDiskCacheSize: 2 ** 30,
  },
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
