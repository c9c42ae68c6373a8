import { Button, Input, StatusBadge, toast, usePrompt } from "@medusajs/ui"
import { type ReactElement, type SyntheticEvent, useState } from "react"
import { useTranslation } from "react-i18next"
import type { UnsentMail } from "../../../api/admin/mail/types"
import { useDiscardMail, useRetryMail } from "../../hooks/mail"
import { ActionError } from "../common/action-error"
import { formatTime, Row } from "../common/rows"

export function UnsentRow({ mail }: { mail: UnsentMail }): ReactElement {
  const { t } = useTranslation("mail", { keyPrefix: "unsent" })
  const prompt = usePrompt()
  const [retry, discard] = [useRetryMail(mail.id), useDiscardMail(mail.id)] as const
  const [to, setTo] = useState(mail.to)
  const isRefused = mail.status === "refused"

  // The row is gone once its mail is sent, and `mutate` would then not report back.
  async function send(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    const outcome = (await retry.mutateAsync(to === mail.to ? {} : { to }).catch(() => null))?.mail
    if (outcome?.status === "sent") toast.success(t("sent", { to: outcome.to }))
    else if (outcome) toast.error(t("stillUnsent"), { description: outcome.error })
  }

  async function askAndDiscard(): Promise<void> {
    const description = t("discardText", { subject: mail.subject, to: mail.to })
    if (await prompt({ title: t("discardTitle"), description, confirmText: t("discard"), cancelText: t("keep") }))
      discard.mutate()
  }

  return (
    <Row label={mail.subject} hint={formatTime(mail.created_at)}>
      <form onSubmit={send} aria-label={`${mail.subject}, ${mail.to}`} className="flex flex-col gap-y-2">
        <div className="flex items-center justify-between gap-x-3">
          <div className="min-w-0 flex-1">
            {isRefused ? (
              <Input
                size="small"
                required
                aria-label={t("to")}
                value={to}
                onChange={({ target }) => setTo(target.value)}
              />
            ) : (
              mail.to
            )}
          </div>
          <StatusBadge color={isRefused ? "red" : "orange"} className="shrink-0">
            {t(mail.status)}
          </StatusBadge>
        </div>
        {mail.error && <p>{mail.error}</p>}
        <ActionError error={retry.error ?? discard.error} />
        <div className="flex gap-x-2">
          <Button type="submit" size="small" variant="secondary" isLoading={retry.isPending}>
            {t("send")}
          </Button>
          <Button
            type="button"
            size="small"
            variant="transparent"
            isLoading={discard.isPending}
            onClick={askAndDiscard}
          >
            {t("discard")}
          </Button>
        </div>
      </form>
    </Row>
  )
}
