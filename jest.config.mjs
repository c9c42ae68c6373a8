const shared = {
  testEnvironment: "<rootDir>/integration-tests/support/environment.ts",
  transform: { "\\.tsx?$": "@swc/jest" },
  modulePathIgnorePatterns: ["<rootDir>/\\.medusa/", "<rootDir>/\\.(data|storefront)", "<rootDir>/storefront/\\.next/"],
}

const withShop = {
  ...shared,
  testEnvironment: "<rootDir>/integration-tests/support/browser-environment.ts",
  setupFilesAfterEnv: ["<rootDir>/integration-tests/support/browser-setup.ts"],
}

const projects = [
  {
    ...shared,
    displayName: "unit",
    testMatch: ["<rootDir>/{src,storefront,scripts}/**/__tests__/**/*.spec.{ts,tsx}"],
    moduleNameMapper: {
      "^@/(.*)$": "<rootDir>/storefront/src/$1",
      "^@design/(.*)$": "<rootDir>/src/design/$1",
      "^@helpers/(.*)$": "<rootDir>/src/helpers/$1",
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
    displayName: "upgrade",
    testMatch: ["<rootDir>/integration-tests/upgrade/**/*.spec.ts"],
    setupFilesAfterEnv: ["<rootDir>/integration-tests/support/http-setup.ts"],
  },
  {
    ...withShop,
    displayName: "browser",
    testMatch: ["<rootDir>/integration-tests/browser/**/*.spec.ts"],
  },
  { ...withShop, displayName: "launcher", testMatch: ["<rootDir>/integration-tests/launcher/**/*.spec.ts"] },
]

// These need Redis, the npm registry or a real ERPNext, so each has a command of its own.
const suite = process.env.TEST_SUITE
const ownSuite =
  suite === "erpnext"
    ? { ...projects[1], testMatch: ["<rootDir>/integration-tests/http/erpnext-{orders,books}.spec.ts"] }
    : { ...withShop, displayName: suite, testMatch: [`<rootDir>/integration-tests/${suite}/*.spec.ts`] }

/** @type {import("jest").Config} */
export default {
  // One more than CI has cores, because a spec often waits for a browser, a timer or another spec's build.
  maxWorkers: 3,
  // Medusa's modules stay in memory after a spec file ends, so a worker is replaced when it has grown.
  workerIdleMemoryLimit: "1GB",
  testSequencer: "<rootDir>/integration-tests/support/sequencer.mjs",
  projects: suite ? [ownSuite] : projects,
}
