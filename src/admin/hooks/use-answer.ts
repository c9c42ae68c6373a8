import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { sdk } from "../lib/sdk"

/** One field of a route's answer. Shoppers and restarts change it, so the dashboard's usual stale time does not apply. */
export function useAnswer<Data>(path: string, field: string, refetchInterval?: number): UseQueryResult<Data> {
  return useQuery({
    queryKey: [path, field],
    queryFn: async () => (await sdk.client.fetch<Record<string, Data>>(path))[field],
    staleTime: 0,
    refetchInterval,
  })
}
