import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { FacebookStatus } from "../../../api/admin/facebook/types"
import { Section } from "../common/section"
import { AlertRow, CopyRow, formatTime, Row, Steps } from "../common/rows"

const URLS = ["redirect_uri", "deauthorize", "data_deletion"] as const
const STEPS = ["app", "urls", "settings", "publish"] as const

export function FacebookSettings({ status }: { status: FacebookStatus }): ReactElement {
  const { t } = useTranslation("facebook")
  const { configured, simulated, urls, last_problem: problem } = status
  const state = configured ? (simulated ? "simulated" : "on") : "off"
  const color = ({ on: "green", simulated: "orange", off: "grey" } as const)[state]
  return (
    <div className="flex flex-col gap-y-3">
      <Section
        title={t("page.title")}
        subtitle={t(`state.${state}.text`)}
        actions={<StatusBadge color={color}>{t(`state.${state}.badge`)}</StatusBadge>}
      >
        {problem && (
          <AlertRow variant="error">
            {t("problem.summary", { time: formatTime(problem.at), detail: problem.detail })}{" "}
            {t(`problem.${problem.reason}`)}
          </AlertRow>
        )}
        {configured ? (
          <>
            <Row label={t("app.id")}>{status.app_id}</Row>
            <Row label={t("app.version")}>{status.api_version}</Row>
            <Row label={t("app.permissions")}>{status.scope.join(", ")}</Row>
          </>
        ) : (
          <Steps steps={STEPS.map((step) => t(`setup.${step}`))} />
        )}
      </Section>
      <Section title={t("urls.title")} subtitle={t("urls.subtitle")}>
        {!simulated && !urls.deauthorize.startsWith("https:") && (
          <AlertRow variant="warning">{t("urls.insecure")}</AlertRow>
        )}
        {URLS.map((name) => (
          <CopyRow key={name} label={t(`urls.${name}.label`)} hint={t(`urls.${name}.hint`)} value={urls[name]} />
        ))}
      </Section>
    </div>
  )
}
