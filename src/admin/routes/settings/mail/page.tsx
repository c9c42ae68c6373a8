import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Loaded } from "../../../components/common/loaded"
import { MailSettings } from "../../../components/facebook/mail-settings"
import { useMailStatus } from "../../../hooks/facebook/queries"

const MailPage = (): ReactElement => {
  const { t } = useTranslation("facebook")
  const query = useMailStatus()
  if (query.isSuccess) return <MailSettings status={query.data} />
  return (
    <Container className="p-0">
      <Loaded query={query} failure={t("mail.loadFailed")} />
    </Container>
  )
}

export const config = defineRouteConfig({ label: "mail.title", translationNs: "facebook" })

export default MailPage
