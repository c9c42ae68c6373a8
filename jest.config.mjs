const shared = {
  testEnvironment: "node",
  transform: { "\\.tsx?$": "@swc/jest" },
  modulePathIgnorePatterns: ["<rootDir>/\\.medusa/", "<rootDir>/\\.data", "<rootDir>/storefront/\\.next/"],
}

/** @type {import("jest").Config} */
export default {
  // Medusa's modules stay in memory after a spec file ends, so the one worker is replaced when it has grown.
  maxWorkers: 1,
  workerIdleMemoryLimit: "1GB",
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/{src,storefront,scripts}/**/__tests__/**/*.spec.{ts,tsx}"],
      moduleNameMapper: {
        "^@/(.*)$": "<rootDir>/storefront/src/$1",
        "^server-only$": "<rootDir>/node_modules/server-only/empty.js",
      },
    },
    {
      ...shared,
      displayName: "http",
      globalSetup: "<rootDir>/integration-tests/support/global-setup.ts",
      globalTeardown: "<rootDir>/integration-tests/support/global-teardown.ts",
      testMatch: ["<rootDir>/integration-tests/http/**/*.spec.ts"],
      setupFilesAfterEnv: ["<rootDir>/integration-tests/support/http-setup.ts"],
    },
    {
      ...shared,
      displayName: "browser",
      testEnvironment: "<rootDir>/integration-tests/support/browser-environment.ts",
      testMatch: ["<rootDir>/integration-tests/browser/**/*.spec.ts"],
      setupFilesAfterEnv: ["<rootDir>/integration-tests/support/browser-setup.ts"],
    },
  ],
}
