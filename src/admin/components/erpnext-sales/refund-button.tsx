import { Button, toast, usePrompt } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useAcceptRefund, useErpnextOrder } from "../../hooks/erpnext-sales"
import { useErrorMessage } from "../../hooks/use-error-message"
import { useSalesText } from "./use-sales-text"

/** Shown while a credit note by staff waits for its refund. */
export function RefundButton({ orderId }: { orderId: string }): ReactNode {
  const { t, money } = useSalesText()
  const [prompt, messageOf, refund] = [usePrompt(), useErrorMessage(), useAcceptRefund(orderId)]
  const offer = useErpnextOrder(orderId).data?.erpnext_order?.refund_offer
  if (!offer) return null
  const amount = money(offer.amount, offer.currency_code)

  // In a toast, because the button is gone by the time of most answers.
  const ask = async (): Promise<void> => {
    const description = `${t(offer.is_manual ? "refund.manual" : "refund.provider")} ${t("refund.returnFirst")}`
    const question = {
      title: t("refund.ask", { amount }),
      description,
      confirmText: t("refund.confirm"),
      cancelText: t("refund.cancel"),
    }
    if (!(await prompt({ ...question, variant: "confirmation" }))) return
    await refund.mutateAsync(offer.amount).then(
      () => toast.success(t("refund.done", { amount })),
      (error) => toast.error(messageOf(error), { duration: 15_000 }),
    )
  }

  return (
    <Button size="small" isLoading={refund.isPending} onClick={() => void ask()}>
      {t("refund.button", { amount })}
    </Button>
  )
}
