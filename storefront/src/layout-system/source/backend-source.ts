import type { LiveDesignResponse } from "@design/store-api"
import { backend, statusOf } from "@/lib/backend"
import { toDesign } from "@design/to-design"
import type { StyledDesign } from "../types"

/** Each call gives the published design if it has changed since the last. */
export function backendSource(): () => Promise<StyledDesign | undefined> {
  let etag: string | null = null
  return async () => {
    try {
      // The SDK hands over the response itself, with its ETag, unless JSON is asked for.
      const headers = { accept: "*/*", ...(etag && { "if-none-match": etag }) }
      const response = await backend<Response>("/store/storefront-design", { headers })
      const { design, css } = (await response.json()) as LiveDesignResponse
      const styled = { design: toDesign(design).design, css }
      etag = response.headers.get("etag")
      return styled
    } catch (error) {
      if (statusOf(error) === 304) return undefined
      throw error
    }
  }
}
