import { StatusBadge, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { MailStatus } from "../../../api/admin/mail/types"
import { useHasOrderMail, useTestMail } from "../../hooks/mail"
import { ActionError } from "../common/action-error"
import { Section } from "../common/section"
import { CopyRow, formatTime, Row, Steps } from "../common/rows"
import { OrderMail } from "./order-mail"
import { TestButton } from "./test-button"
import { UnsentMailSection } from "./unsent-mail"

const STEPS = ["provider", "settings", "test"] as const

function RecentMail({ mail }: { mail: MailStatus["recent"][number] }): ReactElement {
  const { t } = useTranslation("mail")
  const color = mail.status === "success" ? "green" : mail.status === "failure" ? "red" : "grey"
  return (
    <Row label={t(`templates.${mail.template}`, { defaultValue: mail.template })} hint={formatTime(mail.created_at)}>
      <div className="flex items-center justify-between gap-x-3">
        {mail.to}
        <StatusBadge color={color} className="shrink-0">
          {t(`states.${mail.status}`)}
        </StatusBadge>
      </div>
    </Row>
  )
}

export function MailSettings({ status }: { status: MailStatus }): ReactElement {
  const { t } = useTranslation("mail")
  const { transport, destination, from, recent } = status
  const test = useTestMail()
  const isOutbox = transport === "outbox"
  const hasOrderMail = useHasOrderMail()

  return (
    <div className="flex flex-col gap-y-3">
      <Section title={t("title")} subtitle={t(`transport.${transport}`)} actions={<TestButton test={test} />}>
        <ActionError error={test.error} className="px-6 py-4" />
        {destination && <CopyRow label={t(isOutbox ? "folder" : "server")} value={destination} />}
        {from && <Row label={t("sender")}>{from}</Row>}
        {isOutbox && <Steps steps={STEPS.map((step) => t(`setup.${step}`))} />}
      </Section>
      <UnsentMailSection />
      {hasOrderMail && <OrderMail />}
      <Section title={t("recent")} subtitle={t("recentText")}>
        {recent.map((mail) => (
          <RecentMail key={mail.id} mail={mail} />
        ))}
        {recent.length === 0 && (
          <Text size="small" className="text-ui-fg-subtle px-6 py-4">
            {t("none")}
          </Text>
        )}
      </Section>
    </div>
  )
}
