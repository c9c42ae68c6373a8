import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query"
import type { UseMutationResult, UseQueryResult } from "@tanstack/react-query"
import type { MailStatus, UnsentMail, UnsentMailList } from "../../api/admin/mail/types"
import type { MailPreview, OrderMailSettings } from "../../api/admin/order-mail/types"
import type { MailSettingsChange } from "../../mail/templates"
import type { Features } from "../../modules/merchant-suite/features"
import { sdk } from "../lib/sdk"
import { useAnswer } from "./use-answer"

export const PAGE_SIZE = 10
const REFRESH_MS = 15_000

type Mutation<Answer, Input = void> = UseMutationResult<Answer, Error, Input>

/** It stays pending until the page shows what it changed. */
function useMailAction<Answer, Input = void>(send: (input: Input) => Promise<Answer>): Mutation<Answer, Input> {
  const client = useQueryClient()
  const predicate = ({ queryKey }: { queryKey: readonly unknown[] }): boolean =>
    /^\/admin\/(mail|order-mail$)/.test(String(queryKey[0]))
  return useMutation({ mutationFn: send, onSettled: () => client.invalidateQueries({ predicate }) })
}

const unsentPath = (id: string): string => `/admin/mail/unsent/${encodeURIComponent(id)}`
const previewPath = (template: string): string => `/admin/order-mail/previews/${template}`

export function useMailStatus(): UseQueryResult<MailStatus> {
  return useAnswer("/admin/mail", "mail")
}

export function useHasOrderMail(): boolean {
  return useAnswer<Features>("/admin/merchant-suite/features", "features").data?.orderMail ?? false
}

/** With a template, the test mail is that template's preview. */
export function useTestMail(template?: string): Mutation<{ to: string }> {
  return useMailAction(() =>
    sdk.client.fetch(template ? previewPath(template) : "/admin/mail/test", { method: "POST" }),
  )
}

export function useUnsentMail(page: number): UseQueryResult<UnsentMailList> {
  return useQuery({
    queryKey: ["/admin/mail/unsent", page],
    queryFn: () => sdk.client.fetch("/admin/mail/unsent", { query: { limit: PAGE_SIZE, offset: page * PAGE_SIZE } }),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: REFRESH_MS,
  })
}

export function useRetryMail(
  id: string,
): Mutation<{ mail: Pick<UnsentMail, "to" | "status" | "error"> }, { to?: string }> {
  return useMailAction((body) => sdk.client.fetch(unsentPath(id), { method: "POST", body }))
}

export function useDiscardMail(id: string): Mutation<unknown> {
  return useMailAction(() => sdk.client.fetch(unsentPath(id), { method: "DELETE" }))
}

export function useOrderMail(): UseQueryResult<OrderMailSettings> {
  return useAnswer("/admin/order-mail", "order_mail")
}

export function useSaveOrderMail(): Mutation<unknown, MailSettingsChange> {
  return useMailAction((body) => sdk.client.fetch("/admin/order-mail", { method: "POST", body }))
}

export function useMailPreview(template: string): UseQueryResult<MailPreview> {
  return useAnswer(previewPath(template), "preview")
}
