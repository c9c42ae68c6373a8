import { defineRouteConfig } from "@medusajs/admin-sdk"
import { ArrowPath } from "@medusajs/icons"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Loaded } from "../../components/common/loaded"
import { Catalogue } from "../../components/erpnext/catalogue"
import { Connection } from "../../components/erpnext/connection"
import { Failures } from "../../components/erpnext/failures"
import { Findings } from "../../components/erpnext/findings"
import { NotConnected } from "../../components/erpnext/not-connected"
import { SettingsForm } from "../../components/erpnext/settings-form"
import { useErpnextText } from "../../components/erpnext/use-erpnext-text"
import { useSettings } from "../../hooks/erpnext"

const ErpnextPage = (): ReactElement => {
  const { t } = useErpnextText()
  const query = useSettings()
  if (!query.data) {
    return (
      <Container className="p-0">
        <Loaded query={query} failure={t("loadFailed")} rows={5} />
      </Container>
    )
  }
  if (!query.data.configured) return <NotConnected />
  return (
    <div className="flex flex-col gap-y-3">
      <Connection />
      <Findings />
      <Catalogue />
      <Failures />
      <SettingsForm settings={query.data.settings} />
    </div>
  )
}

export const config = defineRouteConfig({ label: "title", translationNs: "erpnext", icon: ArrowPath })

export default ErpnextPage
