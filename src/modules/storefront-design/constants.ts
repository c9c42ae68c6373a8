/** Emitted with `{ id, version_id }` when a design has gone live. */
export const DESIGN_PUBLISHED_EVENT = "storefront_design.published"

/** A cache entry that changes with every publish, which tells each server to read the live design again. */
export const LIVE_STAMP_KEY = "storefront-design:live-stamp"
