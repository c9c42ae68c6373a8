import { Alert, Button, usePrompt } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminRun } from "../../../erpnext/admin-api"
import { useConfirmRun } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { useErpnextText } from "./use-erpnext-text"

export function HeldRemovals({ run, total }: { run: AdminRun; total: number }): ReactElement {
  const { t } = useErpnextText()
  const prompt = usePrompt()
  const confirm = useConfirmRun()
  const count = run.held_removals

  const ask = async (): Promise<void> => {
    const agreed = await prompt({
      title: t("held.action", { count }),
      description: t("held.warning"),
      confirmText: t("held.confirm"),
      cancelText: t("cancel"),
    })
    if (agreed) confirm.mutate(run.id)
  }

  return (
    <div className="flex flex-col gap-y-3 px-6 py-4">
      <Alert variant="warning">
        <p>{t("held.message", { count, total })}</p>
        <Button
          size="small"
          variant="secondary"
          className="mt-2"
          isLoading={confirm.isPending}
          onClick={() => void ask()}
        >
          {t("held.action", { count })}
        </Button>
      </Alert>
      <ActionError error={confirm.error} />
    </div>
  )
}
