import { Button, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { useMailStatus, type useTestMail } from "../../hooks/mail"

export function TestButton({ test }: { test: ReturnType<typeof useTestMail> }): ReactElement {
  const { t } = useTranslation("mail")
  const done = useMailStatus().data?.transport === "outbox" ? "saved" : "sent"
  const send = (): void => test.mutate(undefined, { onSuccess: ({ to }) => toast.success(t(done, { to })) })
  return (
    <Button size="small" variant="secondary" isLoading={test.isPending} onClick={send}>
      {t("test")}
    </Button>
  )
}
