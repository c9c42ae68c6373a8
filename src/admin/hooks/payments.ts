import { useMutation, type UseMutationResult, useQueryClient, type UseQueryResult } from "@tanstack/react-query"
import { CARD_PAYMENT } from "../../helpers/payment-methods"
import type { CardPaymentView, PaymentChoices, PaymentSettingsView } from "../../payments/admin-api"
import { sdk } from "../lib/sdk"
import { useAnswer } from "./use-answer"

const SETTINGS = "/admin/payment-settings"

export const usePaymentSettings = (): UseQueryResult<PaymentSettingsView> => useAnswer(SETTINGS, "payment_settings")

/** A capture follows a shipment a moment later, so the answer is kept fresh. */
export const useCardPayments = (orderId: string): UseQueryResult<CardPaymentView[]> =>
  useAnswer(`/admin/order-payments/${orderId}`, "card_payments", 10_000)

function useChange<Input>(mutationFn: (input: Input) => Promise<unknown>): UseMutationResult<unknown, Error, Input> {
  const client = useQueryClient()
  return useMutation({ mutationFn, onSuccess: () => client.invalidateQueries({ queryKey: [SETTINGS] }) })
}

export function useSaveChoices(): UseMutationResult<unknown, Error, Partial<PaymentChoices>> {
  return useChange((body) => sdk.client.fetch(SETTINGS, { method: "POST", body }))
}

export function useAddCards(): UseMutationResult<unknown, Error, string> {
  return useChange(async (id) => {
    const { region } = await sdk.admin.region.retrieve(id, { fields: "*payment_providers" })
    const kept = (region.payment_providers ?? []).filter(
      (provider) => provider?.is_enabled && provider.id !== CARD_PAYMENT,
    )
    await sdk.admin.region.update(id, { payment_providers: [...kept.map((provider) => provider.id), CARD_PAYMENT] })
  })
}
