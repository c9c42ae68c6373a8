import { Button, toast, usePrompt } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useRepair } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { useErpnextText } from "./use-erpnext-text"

export function RepairButton({ kind, label, effect }: Record<"kind" | "label" | "effect", string>): ReactElement {
  const { t } = useErpnextText()
  const prompt = usePrompt()
  const repair = useRepair()

  // Awaited, because the row is gone by the time that a successful repair answers.
  const run = async (): Promise<void> => {
    const question = { title: label, description: effect, confirmText: label, cancelText: t("cancel") }
    if (!(await prompt({ ...question, variant: "confirmation" }))) return
    const result = await repair.mutateAsync(kind).catch(() => null)
    if (result?.failed) toast.warning(t("findings.partlyRepaired", result))
    else if (result) toast.success(t("findings.repaired"))
  }

  return (
    <>
      <Button size="small" isLoading={repair.isPending} onClick={() => void run()}>
        {label}
      </Button>
      <ActionError error={repair.error} className="basis-full" />
    </>
  )
}
