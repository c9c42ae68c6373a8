export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== "nodejs") return
  const { watchConnections } = await import("./lib/watch-connections")
  watchConnections()
  const { liveDesign } = await import("./layout-system/source/live-design")
  void liveDesign()
  const { followChanges } = await import("./lib/cache/follow-changes")
  followChanges()
}
