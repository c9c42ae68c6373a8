import { PREVIEW_TOKEN_HEADER } from "@design/preview-protocol"
import type { PreviewDesignResponse } from "@design/store-api"
import { backend, statusOf } from "@/lib/backend"
import { processState } from "@/lib/process-state"
import { backendUrl } from "@/lib/settings"

export type Preview = { origins: string[] } & (
  { draft: PreviewDesignResponse; problem?: undefined } | { draft?: undefined; problem: "expired" | "unreachable" }
)

const TOKEN = /^[\x21-\x7e]{1,4000}$/
const ORIGIN = /^https?:\/\/[\w.:[\]-]+$/

/** The origins are the backend's setting, the same for every token, so the last answer serves a refused token too. */
function known(): { origins?: string[] } {
  return processState("editor-origins", () => ({}))
}

export async function readPreview(token: string): Promise<Preview> {
  const origins = known().origins ?? [new URL(backendUrl()).origin]
  if (!TOKEN.test(token)) return { problem: "expired", origins }
  try {
    const headers = { [PREVIEW_TOKEN_HEADER]: token }
    const draft = await backend<PreviewDesignResponse>("/store/storefront-design/preview", { headers })
    return { draft, origins: (known().origins = draft.editor_origins.filter((origin) => ORIGIN.test(origin))) }
  } catch (error) {
    return { problem: statusOf(error) === 401 || statusOf(error) === 404 ? "expired" : "unreachable", origins }
  }
}

/** Who may frame a preview. Every drawn preview renews the list, so only the first has to wait for it. */
export async function editorOrigins(token: string): Promise<string[]> {
  return known().origins ?? (await readPreview(token)).origins
}
