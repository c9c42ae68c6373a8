import { PREVIEW_TOKEN_HEADER } from "@design/preview-protocol"
import type { PreviewDesignResponse } from "@design/store-api"
import { backend, statusOf } from "@/lib/backend"
import { recent } from "@/lib/recent"
import { backendUrl } from "@/lib/settings"

type Outcome =
  { draft: PreviewDesignResponse; problem?: undefined } | { draft?: undefined; problem: "expired" | "unreachable" }
export type Preview = Outcome & { origins: string[] }

const TOKEN = /^[\x21-\x7e]{1,4000}$/
const ORIGIN = /^https?:\/\/[\w.:[\]-]+$/

/** A token's origins never change. They are kept, so that its editor can also be told that it has expired. */
function known(token: string): { origins?: string[] } {
  return recent<{ origins: string[] }>("editor-origins", token)
}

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
  if (outcome.draft) known(token).origins = outcome.draft.editor_origins.filter((origin) => ORIGIN.test(origin))
  return { ...outcome, origins: known(token).origins ?? [new URL(backendUrl()).origin] }
}

/** Who may frame the preview that a token names. */
export async function editorOrigins(token: string): Promise<string[]> {
  return known(token).origins ?? (await readPreview(token)).origins
}
