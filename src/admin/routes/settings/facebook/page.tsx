import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Loaded } from "../../../components/common/loaded"
import { FacebookSettings } from "../../../components/facebook/facebook-settings"
import { useFacebookStatus } from "../../../hooks/facebook/queries"

const FacebookPage = (): ReactElement => {
  const { t } = useTranslation("facebook")
  const query = useFacebookStatus()
  if (query.isSuccess) return <FacebookSettings status={query.data} />
  return (
    <Container className="p-0">
      <Loaded query={query} failure={t("page.loadFailed")} rows={5} />
    </Container>
  )
}

export const config = defineRouteConfig({ label: "page.title", translationNs: "facebook" })

export default FacebookPage
