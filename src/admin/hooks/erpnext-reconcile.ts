import { keepPreviousData, useMutation, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { AdminAgreement, AdminComparison, AdminOrderRun } from "../../erpnext/reconcile/types"
import { fetchFile, saveFile } from "../lib/files"
import { type Action, BUSY_MS, IDLE_MS, type Page, paged, read, useAction } from "./erpnext"

export type Dates = { from: string; to: string }
type Agreement = { comparison: AdminAgreement }
type Started = { order_run: AdminOrderRun }

const time_zone = Intl.DateTimeFormat().resolvedOptions().timeZone
const paceOf = (run?: AdminOrderRun | null): number => (run?.status === "running" && !run.error ? BUSY_MS : IDLE_MS)

export const useAgreement = (): UseQueryResult<Agreement> =>
  useQuery({
    ...read<Agreement>("comparison", { time_zone }),
    refetchInterval: ({ state }) => paceOf(state.data?.comparison.run),
  })

/** `news` changes when the summary does, so that the list never lags behind it. */
export function useDifferences(page: number, news: string): UseQueryResult<Page<"orders", AdminComparison>> {
  const query = read<Page<"orders", AdminComparison>>("differences", paged(page))
  return useQuery({
    ...query,
    queryKey: [...query.queryKey, news],
    placeholderData: keepPreviousData,
    refetchInterval: IDLE_MS,
  })
}

export const useLastSending = (): UseQueryResult<Page<"order_runs", AdminOrderRun>> =>
  useQuery({
    ...read<Page<"order_runs", AdminOrderRun>>("order-runs", { limit: 1 }),
    refetchInterval: ({ state }) => paceOf(state.data?.order_runs[0]),
  })

export const useCompareNow = (): Action<Started> => useAction(() => ["comparison"])
export const useMend = (): Action<{ order: AdminComparison }, string> => useAction((id) => [`differences/${id}/mend`])
export const useStopRun = (): Action<Started, string> => useAction((id) => [`order-runs/${id}/stop`])
export const useSendOlder = (): Action<Started, Dates & { dry_run: boolean }> =>
  useAction((request) => ["order-runs", { ...request, time_zone }])

export const useExportDifferences = (): Action<void> =>
  useMutation({
    mutationFn: async () =>
      saveFile(await fetchFile("/admin/erpnext/differences/export", { time_zone }), "erpnext-differences.csv"),
  })
