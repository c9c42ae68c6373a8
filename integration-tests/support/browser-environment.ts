import Environment from "./environment"

/** Takes the screenshots at the moment of a failure, before any `afterEach` closes the pages. */
export default class BrowserEnvironment extends Environment {
  async handleTestEvent(event) {
    if (event.name !== "test_fn_failure" && event.name !== "hook_failure") return
    const screenshot = this.global.screenshotOpenPages as ((title: string) => Promise<void>) | undefined
    await screenshot?.(event.test?.name ?? `${event.describeBlock?.name} ${event.hook.type}`)
  }
}
