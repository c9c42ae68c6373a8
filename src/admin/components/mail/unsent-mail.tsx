import { Text } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { useTranslation } from "react-i18next"
import { PAGE_SIZE, useUnsentMail } from "../../hooks/mail"
import { Loaded } from "../common/loaded"
import { Pager } from "../common/pager"
import { Section } from "../common/section"
import { UnsentRow } from "./unsent-row"

export function UnsentMailSection(): ReactElement {
  const { t } = useTranslation("mail", { keyPrefix: "unsent" })
  const [page, setPage] = useState(0)
  const query = useUnsentMail(page)
  if (page > 0 && query.data?.mails.length === 0 && !query.isPlaceholderData) setPage(page - 1)

  return (
    <Section title={t("title")} subtitle={t("subtitle")}>
      <Loaded query={query} failure={t("loadFailed")} rows={1}>
        {({ mails, count }) => (
          <>
            {mails.map((mail) => (
              <UnsentRow key={mail.id} mail={mail} />
            ))}
            {count === 0 && (
              <Text size="small" className="text-ui-fg-subtle px-6 py-4">
                {t("none")}
              </Text>
            )}
            <Pager page={page} size={PAGE_SIZE} count={count} onChange={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  )
}
