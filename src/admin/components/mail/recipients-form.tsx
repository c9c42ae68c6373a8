import { Button, Input, toast } from "@medusajs/ui"
import { type ReactElement, type SyntheticEvent, useState } from "react"
import { useTranslation } from "react-i18next"
import type { OrderMailSettings } from "../../../api/admin/order-mail/types"
import { useSaveOrderMail } from "../../hooks/mail"
import { ActionError } from "../common/action-error"
import { AlertRow, Row } from "../common/rows"

export function RecipientsForm({ settings }: { settings: OrderMailSettings }): ReactElement {
  const { t } = useTranslation("mail", { keyPrefix: "merchant" })
  const save = useSaveOrderMail()
  const [text, setText] = useState(settings.merchant_emails.join(", "))
  const reachesNobody = settings.recipients.every((email) => email.endsWith("@example.com"))

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    const merchant_emails = text.split(/[\s,;]+/).filter(Boolean)
    save.mutate({ merchant_emails }, { onSuccess: () => toast.success(t("saved")) })
  }

  return (
    <>
      {reachesNobody && <AlertRow variant="warning">{t("nobody")}</AlertRow>}
      <Row label={t("addresses")} hint={t("addressesHint")}>
        <form onSubmit={submit} className="flex gap-x-2">
          <div className="min-w-0 flex-1">
            <Input
              size="small"
              inputMode="email"
              aria-label={t("addresses")}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </div>
          <Button type="submit" size="small" variant="secondary" className="shrink-0" isLoading={save.isPending}>
            {t("save")}
          </Button>
        </form>
        <ActionError error={save.error} className="pt-2" />
      </Row>
    </>
  )
}
