import { defineRouteConfig } from "@medusajs/admin-sdk"
import { ArrowPath } from "@medusajs/icons"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { ErpnextSettings } from "../../../erpnext/admin-api"
import { Loaded } from "../../components/common/loaded"
import { Agreement } from "../../components/erpnext-reconcile/agreement"
import { OlderOrders } from "../../components/erpnext-reconcile/older-orders"
import { Catalogue } from "../../components/erpnext/catalogue"
import { Connection } from "../../components/erpnext/connection"
import { Failures } from "../../components/erpnext/failures"
import { Findings } from "../../components/erpnext/findings"
import { NotConnected } from "../../components/erpnext/not-connected"
import { SettingsForm } from "../../components/erpnext/settings-form"
import { useErpnextText } from "../../components/erpnext/use-erpnext-text"
import { useSettings, useStatus } from "../../hooks/erpnext"

function Connected({ settings }: { settings: ErpnextSettings }): ReactElement {
  const isSetUp = Boolean(useStatus().data?.status.setup)
  return (
    <div className="flex flex-col gap-y-3">
      {isSetUp && <Agreement />}
      <Connection />
      <Findings />
      <Catalogue />
      <Failures />
      {isSetUp && <OlderOrders />}
      <SettingsForm settings={settings} />
    </div>
  )
}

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
  return query.data.configured ? <Connected settings={query.data.settings} /> : <NotConnected />
}

export const config = defineRouteConfig({ label: "title", translationNs: "erpnext", icon: ArrowPath })

export default ErpnextPage
