import { useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query"
import { useEffect } from "react"
import type { Guide, SampleData, SetupChoices, Status } from "../../../onboarding/api-types"
import type { Readiness } from "../../../onboarding/readiness/types"
import { sdk } from "../../lib/sdk"

export const ONBOARDING_KEY = "onboarding"

// The merchant works in other tabs and in the storefront, so the dashboard's 90 seconds of freshness are too long.
export const LIVE = { staleTime: 0, refetchOnWindowFocus: true }

function useLive<Answer>(path: string): UseQueryResult<Answer> {
  return useQuery({
    ...LIVE,
    queryKey: [ONBOARDING_KEY, path],
    queryFn: () => sdk.client.fetch<Answer>(`/admin/onboarding${path}`),
  })
}

export function useStatus(): UseQueryResult<{ status: Status }> {
  return useLive("")
}

export function useReadiness(): UseQueryResult<Readiness> {
  return useLive("/readiness")
}

export function useSampleData(): UseQueryResult<SampleData> {
  return useLive("/sample-data")
}

export function useSetupChoices(): UseQueryResult<SetupChoices> {
  return useQuery({
    queryKey: ["setup-choices"],
    queryFn: () => sdk.client.fetch<SetupChoices>("/admin/onboarding/store-setup"),
  })
}

/** Keyed by the product, so that one product's preview never stands in for another's. */
export function useGuide(productId: string | null): UseQueryResult<{ guide: Guide }> {
  return useQuery({
    ...LIVE,
    queryKey: [ONBOARDING_KEY, "/guide", productId],
    queryFn: () => sdk.client.fetch<{ guide: Guide }>("/admin/onboarding/guide"),
  })
}

/** The dashboard's drawers save on top of the guide without remounting it, so any save refreshes it. */
export function useRefreshAfterSaves(): void {
  const client = useQueryClient()
  useEffect(
    () =>
      client.getMutationCache().subscribe((event) => {
        const isSave = event.type === "updated" && event.action.type === "success"
        if (isSave && event.mutation.options.mutationKey?.[0] !== ONBOARDING_KEY) {
          void client.invalidateQueries({ queryKey: [ONBOARDING_KEY] })
        }
      }),
    [client],
  )
}
