import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query"
import type { UseMutationResult, UseQueryResult } from "@tanstack/react-query"
import type { FacebookStatus } from "../../../api/admin/facebook/types"
import type { MailStatus } from "../../../api/admin/mail/types"
import type { SignInMethod } from "../../../helpers/sign-in-method"
import { sdk } from "../../lib/sdk"

/** Shoppers and restarts change these answers, so the dashboard's usual stale time does not apply. */
function useAnswer<Data>(path: string, field: string): UseQueryResult<Data> {
  return useQuery({
    queryKey: [path, field],
    queryFn: async () => (await sdk.client.fetch<Record<string, Data>>(path))[field],
    staleTime: 0,
  })
}

export function useFacebookStatus(): UseQueryResult<FacebookStatus> {
  return useAnswer("/admin/facebook", "facebook")
}

export function useMailStatus(): UseQueryResult<MailStatus> {
  return useAnswer("/admin/mail", "mail")
}

export function useSignInMethods(customerId: string): UseQueryResult<SignInMethod[]> {
  return useAnswer(`/admin/customers/${customerId}/sign-in-methods`, "sign_in_methods")
}

export function useTestMail(): UseMutationResult<{ to: string }, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => sdk.client.fetch<{ to: string }>("/admin/mail/test", { method: "POST" }),
    onSettled: () => client.invalidateQueries({ queryKey: ["/admin/mail"] }),
  })
}
