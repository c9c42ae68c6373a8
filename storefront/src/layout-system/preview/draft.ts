import { PREVIEW_TOKEN_HEADER } from "@design/preview-protocol"
import type { PreviewDesignResponse } from "@design/store-api"
import { LRUCache } from "lru-cache"
import { backend, statusOf } from "@/lib/backend"
import { processState } from "@/lib/process-state"
import { backendUrl } from "@/lib/settings"

type Outcome =
  { draft: PreviewDesignResponse; problem?: undefined } | { draft?: undefined; problem: "expired" | "unreachable" }
export type Preview = Outcome & { origins: string[] }

const TOKEN = /^[\x21-\x7e]{1,4000}$/
const ORIGIN = /^https?:\/\/[\w.:[\]-]+$/

/** A token's origins never change. They are kept, so that its editor can also be told that it has expired. */
const known = processState("editor-origins", () => new LRUCache<string, string[]>({ max: 200 }))

async function fetchDraft(token: string): Promise<Outcome> {
  if (!TOKEN.test(token)) return { problem: "expired" }
  try {
    const headers = { [PREVIEW_TOKEN_HEADER]: token }
    return { draft: await backend<PreviewDesignResponse>("/store/storefront-design/preview", { headers }) }
  } catch (error) {
    return { problem: statusOf(error) === 401 || statusOf(error) === 404 ? "expired" : "unreachable" }
  }
}

export async function readPreview(token: string): Promise<Preview> {
  const outcome = await fetchDraft(token)
  if (outcome.draft)
    known.set(
      token,
      outcome.draft.editor_origins.filter((origin) => ORIGIN.test(origin)),
    )
  return { ...outcome, origins: known.get(token) ?? [new URL(backendUrl()).origin] }
}

/** Who may frame the preview that a token names. */
export async function editorOrigins(token: string): Promise<string[]> {
  return known.get(token) ?? (await readPreview(token)).origins
}
