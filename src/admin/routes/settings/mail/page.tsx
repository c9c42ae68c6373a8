import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Loaded } from "../../../components/common/loaded"
import { MailSettings } from "../../../components/mail/mail-settings"
import { useMailStatus } from "../../../hooks/mail"

const MailPage = (): ReactElement => {
  const { t } = useTranslation("mail")
  const query = useMailStatus()
  if (query.isSuccess) return <MailSettings status={query.data} />
  return (
    <Container className="p-0">
      <Loaded query={query} failure={t("loadFailed")} />
    </Container>
  )
}

export const config = defineRouteConfig({ label: "title", translationNs: "mail" })

export default MailPage
