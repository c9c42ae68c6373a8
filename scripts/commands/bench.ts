import { readdirSync } from "node:fs"
import { runInForeground } from "../lib/foreground"

// Each benchmarks/*.bench.ts is a program that prints its own figures. They run one at a time, so none slows another.
const wanted = process.argv.slice(2)
const all = readdirSync("benchmarks").filter((file) => file.endsWith(".bench.ts"))
const chosen = all.filter((file) => !wanted.length || wanted.some((name) => file.includes(name)))

if (!chosen.length) {
  console.error(`Error: no benchmark is called ${wanted.join(" or ")}. Choose from ${all.join(", ")}.`)
  process.exitCode = 1
}
for (const file of chosen) {
  console.log(`\n${file}`)
  if (runInForeground(["--import", "tsx", `benchmarks/${file}`]) !== 0) process.exitCode = 1
}
