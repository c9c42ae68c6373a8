import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type {
  AdminDesignListResponse,
  AdminDesignResponse,
  AdminPresetListResponse,
  AdminPreviewResponse,
  AdminStorefrontResponse,
  AdminVersionListResponse,
  AdminVersionResponse,
} from "../../design/admin-api"
import type { LiveDesignResponse } from "../../design/store-api"
import type { Design } from "../../design/types"
import { fetchFile } from "../lib/files"
import { sdk } from "../lib/sdk"

const BASE = "/admin/storefront-designs"
export const PAGE_SIZE = 20

function post<Answer = AdminDesignResponse>(path: string, body: object): Promise<Answer> {
  return sdk.client.fetch<Answer>(BASE + path, { method: "POST", body })
}

export const designApi = {
  retrieve: (id: string): Promise<AdminDesignResponse> => sdk.client.fetch(`${BASE}/${id}`),
  create: (body: { name: string; preset?: string; document?: Design }): Promise<AdminDesignResponse> => post("", body),
  save: (id: string, body: { revision: number; name?: string; document?: Design }): Promise<AdminDesignResponse> =>
    post(`/${id}`, body),
  delete: (id: string): Promise<unknown> => sdk.client.fetch(`${BASE}/${id}`, { method: "DELETE" }),
  publish: (id: string, revision: number): Promise<AdminDesignResponse> => post(`/${id}/publish`, { revision }),
  schedule: (id: string, revision: number, at: Date): Promise<AdminDesignResponse> =>
    post(`/${id}/schedule`, { revision, publish_at: at.toISOString() }),
  cancelSchedule: (id: string): Promise<AdminDesignResponse> =>
    sdk.client.fetch(`${BASE}/${id}/schedule`, { method: "DELETE" }),
  restore: (id: string, versionId: string, revision: number): Promise<AdminDesignResponse> =>
    post(`/${id}/versions/${versionId}/restore`, { revision }),
  preview: (id: string, body: { version_id?: string; editor_origin?: string }): Promise<AdminPreviewResponse> =>
    post(`/${id}/preview`, body),
  import: (file: File, name: string): Promise<AdminDesignResponse> =>
    sdk.client.fetch(`${BASE}/import`, {
      method: "POST",
      query: name ? { name } : undefined,
      headers: { "content-type": "application/octet-stream" },
      body: file,
    }),
  export: (id: string): Promise<Blob> => fetchFile(`${BASE}/${id}/export`),
}

export const DESIGNS_KEY = ["storefront-designs"]

// Colleagues and scheduled publishes change designs too, so nothing is taken to be fresh.
function useDesignQuery<Answer>(path: string, query?: { offset: number; limit: number }): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [...DESIGNS_KEY, path, query],
    queryFn: () => sdk.client.fetch<Answer>(BASE + path, { query }),
    staleTime: 0,
    gcTime: 0,
    placeholderData: query ? keepPreviousData : undefined,
  })
}

export function useDesigns(page: number): UseQueryResult<AdminDesignListResponse> {
  return useDesignQuery("", { offset: page * PAGE_SIZE, limit: PAGE_SIZE })
}

export function useDesign(id: string): UseQueryResult<AdminDesignResponse> {
  return useDesignQuery(`/${id}`)
}

export function useVersions(id: string, page: number): UseQueryResult<AdminVersionListResponse> {
  return useDesignQuery(`/${id}/versions`, { offset: page * PAGE_SIZE, limit: PAGE_SIZE })
}

export function useVersion(id: string, versionId: string): UseQueryResult<AdminVersionResponse> {
  return useDesignQuery(`/${id}/versions/${versionId}`)
}

export function useLiveDesign(): UseQueryResult<LiveDesignResponse> {
  return useDesignQuery("/live")
}

export function usePresets(): UseQueryResult<AdminPresetListResponse> {
  return useDesignQuery("/presets")
}

export function useStorefront(): UseQueryResult<AdminStorefrontResponse> {
  return useDesignQuery("/storefront")
}
