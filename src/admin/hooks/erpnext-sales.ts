import {
  keepPreviousData,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query"
import type { AdminErpnextCustomer, AdminErpnextOrder, Party, PartyMatch } from "../../modules/erpnext-order/types"
import type { AdminQuote, QuoteStatus } from "../../modules/quote/types"
import { sdk } from "../lib/sdk"

type OrderAnswer = { erpnext_order: AdminErpnextOrder | null }
type CustomerAnswer = { erpnext_customer: AdminErpnextCustomer | null }
type QuotesAnswer = { quotes: AdminQuote[]; count: number; enabled: boolean }
export type QuoteFilters = { offset: number; limit: number; q?: string; status?: QuoteStatus }

export function useErpnextOrder(id: string): UseQueryResult<OrderAnswer> {
  return useQuery({
    queryKey: ["erpnext-order", id],
    queryFn: () => sdk.client.fetch<OrderAnswer>(`/admin/orders/${id}/erpnext`),
    staleTime: 0,
    refetchInterval: ({ state }) => {
      const order = state.data?.erpnext_order
      return order ? (order.sending ? 2000 : 10_000) : false
    },
  })
}

export function useSendOrder(id: string): UseMutationResult<OrderAnswer, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => sdk.client.fetch<OrderAnswer>(`/admin/orders/${id}/erpnext`, { method: "POST" }),
    onSuccess: (answer) => client.setQueryData(["erpnext-order", id], answer),
  })
}

/** The failed list and the order's own page show the offer too, and a refusal means that it has changed. */
export function useAcceptRefund(id: string): UseMutationResult<OrderAnswer, Error, number> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: (amount) =>
      sdk.client.fetch<OrderAnswer>(`/admin/orders/${id}/erpnext/refund`, { method: "POST", body: { amount } }),
    onSettled: () =>
      Promise.all(
        [["erpnext-order", id], ["erpnext", "failures"], ["erpnext", "differences"], ["orders"]].map((queryKey) =>
          client.invalidateQueries({ queryKey }),
        ),
      ),
  })
}

export function useDismissProblem(orderId: string): UseMutationResult<unknown, Error, string> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: (id) => sdk.client.fetch(`/admin/erpnext/failures/${id}`, { method: "DELETE" }),
    onSettled: () => client.invalidateQueries({ queryKey: ["erpnext-order", orderId] }),
  })
}

export function useErpnextCustomer(id: string): UseQueryResult<CustomerAnswer> {
  return useQuery({
    queryKey: ["erpnext-customer", id],
    queryFn: () => sdk.client.fetch<CustomerAnswer>(`/admin/customers/${id}/erpnext`),
    staleTime: 0,
  })
}

export function useLinkCustomer(id: string): UseMutationResult<CustomerAnswer, Error, Party> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: (body) => sdk.client.fetch<CustomerAnswer>(`/admin/customers/${id}/erpnext`, { method: "POST", body }),
    onSuccess: (answer) => client.setQueryData(["erpnext-customer", id], answer),
  })
}

export function useParties(q: string): UseQueryResult<{ parties: PartyMatch[] }> {
  return useQuery({
    queryKey: ["erpnext-parties", q],
    queryFn: () => sdk.client.fetch<{ parties: PartyMatch[] }>("/admin/erpnext/parties", { query: { q } }),
    staleTime: 0,
    retry: false,
  })
}

export function useQuotes(query: QuoteFilters): UseQueryResult<QuotesAnswer> {
  return useQuery({
    queryKey: ["quotes", query],
    queryFn: () => sdk.client.fetch<QuotesAnswer>("/admin/erpnext/quotes", { query }),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: 10_000,
  })
}
