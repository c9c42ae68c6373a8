import {
  keepPreviousData,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query"
import type {
  AdminChoices,
  AdminFailure,
  AdminFinding,
  AdminFindingEntry,
  AdminProductSource,
  AdminRun,
  AdminStatus,
  AdminTaxRate,
  Connected,
  Counts,
  ErpnextSettings,
  Repaired,
  SetupReport,
} from "../../erpnext/admin-api"
import { sdk } from "../lib/sdk"

export const PAGE_SIZE = 10
const KEY = "erpnext"
export const IDLE_MS = 10_000
export const BUSY_MS = 1000

export type Page<Key extends string, Entry> = Record<Key, Entry[]> & { count: number }
export type Action<Answer, Input = void> = UseMutationResult<Answer, Error, Input>

export const isActive = ({ status }: AdminRun): boolean => status === "queued" || status === "running"

export function read<Answer>(
  path: string,
  query?: Record<string, number | string>,
): { queryKey: unknown[]; queryFn: () => Promise<Answer>; staleTime: number } {
  return {
    queryKey: [KEY, path, query],
    queryFn: () => sdk.client.fetch<Answer>(`/admin/erpnext/${path}`, { query }),
    staleTime: 0,
  }
}

export const paged = (page: number): Record<string, number> => ({ offset: page * PAGE_SIZE, limit: PAGE_SIZE })

export const useSettings = (): UseQueryResult<{ settings: ErpnextSettings; configured: boolean }> =>
  useQuery(read("settings"))

type Choices = { choices: AdminChoices; tax_rates: AdminTaxRate[] }
type Findings = { findings: AdminFinding[]; checked_at: string | null }

export const useChoices = (): UseQueryResult<Choices> => useQuery({ ...read<Choices>("choices"), retry: false })

export const useFindings = (): UseQueryResult<Findings> =>
  useQuery({ ...read<Findings>("findings"), refetchInterval: IDLE_MS })

export function useFindingEntries(kind: string, page: number): UseQueryResult<Page<"entries", AdminFindingEntry>> {
  return useQuery({
    ...read<Page<"entries", AdminFindingEntry>>(`findings/${kind}`, paged(page)),
    placeholderData: keepPreviousData,
    refetchInterval: IDLE_MS,
  })
}

export const useStatus = (): UseQueryResult<{ status: AdminStatus }> =>
  useQuery({ ...read<{ status: AdminStatus }>("status"), refetchInterval: IDLE_MS })

export function useRuns(page: number): UseQueryResult<Page<"runs", AdminRun>> {
  return useQuery({
    ...read<Page<"runs", AdminRun>>("runs", paged(page)),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.runs.some(isActive) ? BUSY_MS : IDLE_MS),
  })
}

export function useFailures(page: number): UseQueryResult<Page<"failures", AdminFailure>> {
  return useQuery({
    ...read<Page<"failures", AdminFailure>>("failures", paged(page)),
    placeholderData: keepPreviousData,
    refetchInterval: IDLE_MS,
  })
}

export const useProductSources = (id: string): UseQueryResult<{ sources: AdminProductSource[] }> =>
  useQuery({
    ...read<{ sources: AdminProductSource[] }>(`products/${id}`),
    refetchInterval: ({ state }) => state.data?.sources.some((source) => source.pictures_pending) && BUSY_MS,
  })

/** Reads everything again, but ERPNext's own lists only when the settings may have changed. */
export function useRefresh(): (withChoices?: boolean) => Promise<void> {
  const client = useQueryClient()
  return async (withChoices = false) => {
    if (withChoices) void client.invalidateQueries({ queryKey: [KEY, "choices"] })
    await client.invalidateQueries({ queryKey: [KEY], predicate: ({ queryKey }) => queryKey[1] !== "choices" })
  }
}

export function useAction<Answer, Input = void>(
  request: (input: Input) => [path: string, body?: object, method?: string],
  withChoices = false,
): Action<Answer, Input> {
  const refresh = useRefresh()
  return useMutation({
    mutationFn: (input: Input) => {
      const [path, body, method = "POST"] = request(input)
      return sdk.client.fetch<Answer>(`/admin/erpnext/${path}`, { method, body: body && { ...body } })
    },
    onSuccess: () => refresh(withChoices),
  })
}

type RunRequest = Pick<AdminRun, "kind" | "dry_run">

export const useTestConnection = (): Action<{ connection: Connected }> => useAction(() => ["test"], true)
export const useSetUp = (): Action<{ setup: SetupReport }> => useAction(() => ["setup"], true)
export const useSaveSettings = (): Action<unknown, Partial<ErpnextSettings>> =>
  useAction((changes) => ["settings", changes], true)
export const useStartRun = (): Action<{ run: AdminRun }, RunRequest> => useAction((run) => ["runs", run])
export const useConfirmRun = (): Action<{ run: AdminRun }, string> => useAction((id) => [`runs/${id}/confirm`])
export const useRetry = (): Action<{ failure: AdminFailure | null }, string> =>
  useAction((id) => [`failures/${id}/retry`])
export const useDismiss = (): Action<unknown, string> => useAction((id) => [`failures/${id}`, undefined, "DELETE"])
export const useCheckSite = (): Action<Findings> => useAction(() => ["findings"], true)
export const useSyncProduct = (): Action<{ counts: Counts }, string> => useAction((id) => [`products/${id}/sync`])

/** A long repair takes several requests. */
export function useRepair(): Action<Omit<Repaired, "next">, string> {
  const refresh = useRefresh()
  return useMutation({
    async mutationFn(kind: string) {
      const total = { repaired: 0, failed: 0 }
      let after: string | null = ""
      while (after !== null) {
        const request = { method: "POST", body: { after } }
        const done: Repaired = await sdk.client.fetch<Repaired>(`/admin/erpnext/findings/${kind}/repair`, request)
        total.repaired += done.repaired
        total.failed += done.failed
        after = done.next
        if (after) void refresh()
      }
      return total
    },
    onSettled: () => refresh(),
  })
}
