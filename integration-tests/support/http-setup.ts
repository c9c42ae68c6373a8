import { WorkflowScheduler } from "@medusajs/framework/orchestration"
import { createTempDir } from "../../scripts/lib/temp-dir"

jest.setTimeout(300_000)

const dataDir = createTempDir("http")
afterAll(dataDir.remove)

process.env.DATA_DIR = dataDir.path
process.env.AUTH_MFA_ENCRYPTION_KEY = "a-key-for-tests-only-0123456789abcdef"
process.env.LOG_LEVEL ??= "error"
// Every test is one client. A spec that is about the limits sets "on" at its top.
process.env.RATE_LIMITS = "off"
// Medusa's test runner picks a free port only when there is no PORT at all.
delete process.env.PORT

// A job that the clock starts would do a test's work early, or meet a database that is being restored.
// A spec runs the jobs that it needs by name.
WorkflowScheduler.prototype.scheduleWorkflow = async () => {}

// The runner cuts every connection to restore the database between tests, and knex remarks on each one.
const log = console.log
console.log = (...args) => {
  if (!/Connection ended unexpectedly|terminating connection due to administrator/.test(String(args[0]))) log(...args)
}

// The runner cuts every connection to copy the database before the first test, and to restore it before each other one.
// The search index's first build, or a change on its way into it, would fail there.
beforeEach(async () => {
  const { container } = jest.requireActual("@medusajs/framework")
  if (!container.hasRegistration("merchant_suite_queue")) return
  await jest.requireActual("./catalogue").catalogueSettled(container)
  // Indexing each change takes time from the many specs that never look at a listing.
  if (!/catalogue\.spec/.test(expect.getState().testPath))
    jest.requireActual("../../src/catalogue/changes/sources").SOURCE_OF_EVENT.clear()
})
