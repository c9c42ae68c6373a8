import { useMutation, type UseMutationResult, useQueryClient, type UseQueryResult } from "@tanstack/react-query"
import type { MailStatus } from "../../api/admin/mail/types"
import { sdk } from "../lib/sdk"
import { useAnswer } from "./use-answer"

export function useMailStatus(): UseQueryResult<MailStatus> {
  return useAnswer("/admin/mail", "mail")
}

export function useTestMail(): UseMutationResult<{ to: string }, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => sdk.client.fetch<{ to: string }>("/admin/mail/test", { method: "POST" }),
    onSettled: () => client.invalidateQueries({ queryKey: ["/admin/mail"] }),
  })
}
