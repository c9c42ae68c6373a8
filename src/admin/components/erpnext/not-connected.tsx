import { Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Section } from "../common/section"
import { useErpnextText } from "./use-erpnext-text"

const VARIABLES =
  "ERPNEXT_URL=https://erp.example.com\nERPNEXT_API_KEY=…\nERPNEXT_API_SECRET=…\nERPNEXT_WEBHOOK_SECRET=…"

export function NotConnected(): ReactElement {
  const { t } = useErpnextText()
  return (
    <Section title={t("title")} subtitle={t("off.subtitle")}>
      <ol className="txt-small flex list-decimal flex-col gap-y-3 py-4 pr-6 pl-10">
        <li>{t("off.keys")}</li>
        <li>
          {t("off.variables")}
          <pre className="bg-ui-bg-subtle code-body mt-2 overflow-x-auto rounded-lg border p-3">{VARIABLES}</pre>
          <Text size="small" className="text-ui-fg-subtle mt-2">
            {t("off.secret")}
          </Text>
        </li>
        <li>{t("off.restart")}</li>
      </ol>
    </Section>
  )
}
