/** Besides those of the hooks, which `hintEvent` names. */
export const ERPNEXT_EVENTS = {
  RUN_QUEUED: "erpnext.run.queued",
  WRITES_QUEUED: "erpnext.writes.queued",
} as const
