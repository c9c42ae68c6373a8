import { type ReactElement, useState } from "react"
import { useTranslation } from "react-i18next"
import type { OrderMailSettings } from "../../../api/admin/order-mail/types"
import { MERCHANT_TEMPLATES, SHOPPER_TEMPLATES, type Template } from "../../../mail/templates"
import { useOrderMail } from "../../hooks/mail"
import { Loaded } from "../common/loaded"
import { AlertRow, formatTime } from "../common/rows"
import { Section } from "../common/section"
import { PreviewDrawer } from "./preview-drawer"
import { RecipientsForm } from "./recipients-form"
import { TemplateRow } from "./template-row"

export function OrderMail(): ReactElement {
  const { t } = useTranslation("mail")
  const query = useOrderMail()
  const [previewed, setPreviewed] = useState<Template>()
  const since = query.data && t("shoppers.since", { time: formatTime(query.data.since) })
  const rows = (templates: readonly Template[], settings: OrderMailSettings): ReactElement[] =>
    templates.map((name) => (
      <TemplateRow key={name} template={name} isOn={settings.templates[name]} onPreview={() => setPreviewed(name)} />
    ))

  return (
    <>
      <Section title={t("shoppers.title")} subtitle={`${t("shoppers.subtitle")} ${since ?? ""}`}>
        <Loaded query={query} failure={t("loadFailed")}>
          {(settings) => (
            <>
              {/\.svg(\?|$)/i.test(settings.logo_url ?? "") && (
                <AlertRow variant="warning">{t("shoppers.svgLogo")}</AlertRow>
              )}
              {rows(SHOPPER_TEMPLATES, settings)}
            </>
          )}
        </Loaded>
      </Section>
      {query.isSuccess && (
        <Section
          title={t("merchant.title")}
          subtitle={t("merchant.subtitle", { to: query.data.recipients.join(", ") })}
        >
          <RecipientsForm settings={query.data} />
          {rows(MERCHANT_TEMPLATES, query.data)}
        </Section>
      )}
      {previewed && <PreviewDrawer template={previewed} onClose={() => setPreviewed(undefined)} />}
    </>
  )
}
