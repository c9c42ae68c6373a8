import { freePorts, runLauncher } from "../integration-tests/support/launcher"
import { copyTemplate, openStorage } from "../integration-tests/support/shop-template"
import { createTempDir } from "../scripts/lib/temp-dir"
import { runCommand } from "../scripts/processes/lifetime"
import { describeMachine, percentile } from "./support/measure"

runCommand(async () => {
  console.log(describeMachine())
  const folder = createTempDir("bench")
  await copyTemplate("sample", folder.path)
  const env = { ...(await openStorage("sample", folder.path)).env, ...(await freePorts()) }
  const seconds: number[] = []
  for (let start = 0; start < 4; start++) {
    const began = performance.now()
    const launcher = runLauncher(env)
    await launcher.ready()
    seconds.push((performance.now() - began) / 1000)
    await launcher.stop()
  }
  // The first of them may have had something to build.
  console.log(`npm start with nothing to build or migrate: ${percentile(seconds.slice(1), 50).toFixed(1)} s`)
})
