import { Button, toast, usePrompt } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import type { AdminErpnextCustomer } from "../../../modules/erpnext-order/types"
import { useFreshGroups, useUnlinkCustomer } from "../../hooks/erpnext-prices"
import { useErpnextText } from "./use-erpnext-text"

/** Whose prices a linked customer gets, and why not their group's. */
export function CustomerPrices({ party, prices, isGuest }: AdminErpnextCustomer & { isGuest: boolean }): ReactNode {
  const { t } = useErpnextText()
  useFreshGroups(prices?.group)
  if (!party || !prices) return null
  const reason = isGuest ? "guest" : !party.chosen && "unconfirmed"
  return (
    <div className="txt-compact-small text-ui-fg-subtle flex flex-col gap-2 px-6 py-4">
      <div className="flex items-center justify-between gap-3">
        <span>{t("fields.customer_prices.label")}</span>
        <span className="text-ui-fg-base text-end wrap-anywhere">
          {prices.group ?? t("fields.customer_prices.general")}
        </span>
      </div>
      {reason && <p>{t(`fields.customer_prices.${reason}`)}</p>}
    </div>
  )
}

export function UnlinkButton({ customerId, name }: { customerId: string; name: string }): ReactElement {
  const { t } = useErpnextText()
  const prompt = usePrompt()
  const unlink = useUnlinkCustomer(customerId)
  const label = t("fields.customer_prices.unlink")

  // Awaited, because the button is gone by the time that it has worked.
  const run = async (): Promise<void> => {
    const title = t("fields.customer_prices.question", { name })
    const question = { title, description: t("fields.customer_prices.effect"), confirmText: label }
    if (!(await prompt({ ...question, cancelText: t("cancel") }))) return
    await unlink.mutateAsync().then(
      () => toast.success(t("fields.customer_prices.unlinked", { name })),
      (error: Error) => toast.error(error.message),
    )
  }
  return (
    <Button size="small" variant="secondary" isLoading={unlink.isPending} onClick={() => void run()}>
      {label}
    </Button>
  )
}
