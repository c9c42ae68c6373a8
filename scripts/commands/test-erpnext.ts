import { readTestSite, requireTestSite } from "../lib/erpnext-test-site"
import { becomeJest } from "../lib/jest"
import { runCommand } from "../processes/lifetime"

runCommand(async () => {
  await requireTestSite(readTestSite(process.env))
  // A site serves one shop at a time.
  becomeJest(["--verbose", "--maxWorkers=1", ...process.argv.slice(2)], "erpnext")
})
