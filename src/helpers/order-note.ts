export const MAX_NOTE_LENGTH = 1000

/** What the shopper wrote at checkout. It is in the cart's metadata, which becomes the order's. */
export function noteOf({ metadata }: { metadata?: Record<string, unknown> | null }): string {
  return typeof metadata?.note === "string" ? metadata.note.trim() : ""
}
