// What the editor and the storefront in its frame say to each other. It imports nothing, so it costs a page no script.

/** On any storefront address, shows the draft that the token names. No cookie is involved, so it works across sites. */
export const PREVIEW_PARAM = "design_preview"

/** The request header that carries a preview token to `GET /store/storefront-design/preview`. */
export const PREVIEW_TOKEN_HEADER = "x-design-preview-token"

export const MESSAGE_SOURCE = "storefront-design"

export type EditorMessage =
  /** Asks for a `ready`. */
  | { type: "hello" }
  /** The draft has changed: draw it again, where the page is scrolled now. */
  | { type: "refresh" }
  /** Outlines a node, by its `nodeId`, and scrolls to it. */
  | { type: "select"; id: string | null }

export type StorefrontMessage =
  /**
   * Sent when a page has loaded or changed. `page` is its page key, if it has one; `path` has no country code.
   * `revision` is that of the draft on show, by which the editor sees that a `refresh` was lost during a load.
   */
  { type: "ready"; page: string | null; path: string; revision?: number } | { type: "picked"; id: string }

export type Envelope<Message> = Message & { source: typeof MESSAGE_SOURCE }

/** Whether a `message` event is ours, and comes from the one window and origin that we expect. */
export function isFrom<Message>(
  event: MessageEvent<unknown>,
  sender: { window: Window | null | undefined; origins: string[] },
): event is MessageEvent<Envelope<Message>> {
  const { data } = event
  if (!sender.window || event.source !== sender.window || !sender.origins.includes(event.origin)) return false
  return typeof data === "object" && data !== null && "source" in data && data.source === MESSAGE_SOURCE
}
